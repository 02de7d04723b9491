// Reads tables of an SQLite file that anybody may have written. It is never changed, and nothing
// that it defines, such as a view or a computed column, is run.
#pragma once

#include <pcbx/support/archive.h>

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

struct sqlite3;

namespace pcbx::easyeda {

[[nodiscard]] constexpr bool is_database(std::string_view bytes) {
    return bytes.starts_with("SQLite format 3");
}

/// Failures throw an Error.
class Database {
public:
    /// A row's cells as text, which is empty for null. They last until the next row.
    using Row = std::span<const std::string_view>;

    /// Loads libsqlite3. All cells that are read are charged to `limit`.
    Database(std::string_view bytes, UnpackLimit& limit);

    /// Visits nothing if the file has no such table. `columns` are separated by commas.
    void each_row(const std::string& table, const std::string& columns,
                  const std::function<void(Row)>& visit);

private:
    void run(const std::string& statement, const std::function<void(Row)>& visit);
    void check(int result) const;

    std::string bytes_;
    UnpackLimit* limit_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

} // namespace pcbx::easyeda
