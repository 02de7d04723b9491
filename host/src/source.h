// What a reader can reach from the design that it converts.
#pragma once

#include "session.h"
#include "subject.h"

#include <pcbx/context.h>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::host {

class SubjectSource final : public Source {
public:
    SubjectSource(Session& session, Subject subject);

    [[nodiscard]] std::string_view bytes() const override { return subject_.bytes(); }
    [[nodiscard]] std::string_view name() const override { return name_; }
    [[nodiscard]] std::optional<std::string_view> sibling(std::string_view extension) override;
    [[nodiscard]] Files* files() override { return subject_.files(); }
    [[nodiscard]] Neighbours neighbours(Reach reach) override;
    void keep_as_read() override { kept_as_read_ = true; }

    [[nodiscard]] bool kept_as_read() const { return kept_as_read_; }

private:
    [[nodiscard]] std::optional<std::string_view> file_beside(const std::string& extension);

    Session* session_;
    Subject subject_;
    std::string name_;
    std::array<std::unique_ptr<Store>, 2> surroundings_; ///< By Reach.
    bool kept_as_read_ = false;
};

} // namespace pcbx::host
