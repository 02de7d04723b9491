// Boost.JSON itself. Compiled in, it spares a plugin the time to load two more shared libraries.
#include <boost/json/src.hpp>
