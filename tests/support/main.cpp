#define BOOST_TEST_MODULE pcbx
#include <boost/test/unit_test.hpp>
