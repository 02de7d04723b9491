// Runs a command and talks to it through pipes.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace pcbx::platform {

/// Called on the caller's thread. Whatever they throw passes through to it.
struct ChildListener {
    std::function<void(std::string_view)> output;
    std::function<void(std::string_view)> errors;
    /// Several times a second, however busy or idle the command is.
    std::function<void()> meanwhile;
};

struct ChildEnding {
    int status = 0;
    std::string signal;      ///< Its description, if one ended the command.
    bool left_input = false; ///< It left more unread than a final line end.
};

/// A command line for the system's shell. It has no terminal. It and all that it starts end when
/// this object or this process does, and no broken pipe ever signals this process.
class Child {
public:
    /// Throws an Error if no shell can be started.
    Child(const std::string& command, ChildListener listener);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();

    /// Returns false if the command has ended before taking it all.
    bool write(std::string_view bytes);
    /// Ends the command's input and waits for it.
    ChildEnding finish();

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace pcbx::platform
