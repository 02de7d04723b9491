// Gathers warnings that may arise many times, to give each once.
#pragma once

#include <pcbx/context.h>

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>

namespace pcbx {

class Tally {
public:
    Tally() = default;
    /// Its warnings have this name, in place of "left-out".
    explicit Tally(std::string name) : name_(std::move(name)) {}

    /// `where` is called only by report(), and only for a cause's first time, so it may be slow.
    void add(const std::string& cause, std::function<Place()> where = {}, std::size_t count = 1);
    /// Warns of each cause, with its count if that is more than one.
    void report(Context& context) const;

private:
    struct Entry {
        std::function<Place()> where;
        std::size_t count = 0;
    };
    std::string name_ = "left-out";
    std::map<std::string, Entry> entries_;
};

} // namespace pcbx
