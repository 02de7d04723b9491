#include "pro/syntax/database.h"

#include <pcbx/diagnostic.h>
#include <platform/shared_library.h>

#include <sqlite3.h>

#include <cstdint>
#include <vector>

namespace pcbx::easyeda {
namespace {

struct Sqlite {
    platform::SharedLibrary library{PCBX_SQLITE3_SONAME, "reading an .eprj project"};
    PCBX_BIND(library, sqlite3_open_v2);
    PCBX_BIND(library, sqlite3_close);
    PCBX_BIND(library, sqlite3_db_config);
    PCBX_BIND(library, sqlite3_drop_modules);
    PCBX_BIND(library, sqlite3_deserialize);
    PCBX_BIND(library, sqlite3_errmsg);
    PCBX_BIND(library, sqlite3_prepare_v2);
    PCBX_BIND(library, sqlite3_step);
    PCBX_BIND(library, sqlite3_finalize);
    PCBX_BIND(library, sqlite3_column_count);
    PCBX_BIND(library, sqlite3_column_text);
    PCBX_BIND(library, sqlite3_column_bytes);
};

const Sqlite& sqlite() {
    static const Sqlite loaded;
    return loaded;
}

} // namespace

Database::Database(std::string_view bytes, UnpackLimit& limit)
    : bytes_(bytes), limit_(&limit), connection_(nullptr, sqlite().sqlite3_close) {
    // These two bytes may ask for a write-ahead log, which a database in memory cannot have.
    constexpr std::size_t journal_mode = 18;
    if (bytes_.size() >= journal_mode + 2) {
        bytes_[journal_mode] = bytes_[journal_mode + 1] = 1;
    }
    sqlite3* opened = nullptr;
    const int result =
        sqlite().sqlite3_open_v2(":memory:", &opened, SQLITE_OPEN_READWRITE, nullptr);
    connection_.reset(opened);
    check(result);
    // NOLINTBEGIN(cppcoreguidelines-pro-type-vararg): the library has no other way
    check(sqlite().sqlite3_db_config(opened, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr));
    for (const int feature : {SQLITE_DBCONFIG_TRUSTED_SCHEMA, SQLITE_DBCONFIG_ENABLE_VIEW,
                              SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_DQS_DML}) {
        check(sqlite().sqlite3_db_config(opened, feature, 0, nullptr));
    }
    // NOLINTEND(cppcoreguidelines-pro-type-vararg)
    check(sqlite().sqlite3_drop_modules(opened, nullptr));
    const auto size = static_cast<sqlite3_int64>(bytes_.size());
    check(sqlite().sqlite3_deserialize(opened, "main",
                                       reinterpret_cast<unsigned char*>(bytes_.data()), size, size,
                                       SQLITE_DESERIALIZE_READONLY));
    run("PRAGMA cell_size_check = ON", [](Row) {});
}

void Database::check(int result) const {
    if (result != SQLITE_OK && result != SQLITE_DONE) {
        throw Error(std::string("the database cannot be read: ") +
                    sqlite().sqlite3_errmsg(connection_.get()));
    }
}

void Database::each_row(const std::string& table, const std::string& columns,
                        const std::function<void(Row)>& visit) {
    constexpr std::size_t is_hidden = 6;
    bool exists = false;
    run("PRAGMA table_xinfo(" + table + ")", [&](Row column) {
        exists = true;
        if (column[is_hidden] != "0") {
            throw Error("the database cannot be read: its table " + table +
                        " has computed columns");
        }
    });
    if (exists) {
        run("SELECT " + columns + " FROM " + table + " NOT INDEXED", visit);
    }
}

void Database::run(const std::string& statement, const std::function<void(Row)>& visit) {
    // The pages of a damaged file may lead to the same rows over and over.
    constexpr std::uint64_t bytes_per_cell = 128;
    const Sqlite& api = sqlite();
    sqlite3_stmt* prepared = nullptr;
    check(api.sqlite3_prepare_v2(connection_.get(), statement.c_str(), -1, &prepared, nullptr));
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owned(prepared,
                                                                      api.sqlite3_finalize);
    std::vector<std::string_view> cells;
    int result = api.sqlite3_step(prepared);
    for (; result == SQLITE_ROW; result = api.sqlite3_step(prepared)) {
        cells.clear();
        for (int i = 0; i < api.sqlite3_column_count(prepared); ++i) {
            const auto* text = reinterpret_cast<const char*>(api.sqlite3_column_text(prepared, i));
            const auto size = static_cast<std::size_t>(api.sqlite3_column_bytes(prepared, i));
            limit_->charge(bytes_per_cell + size, {});
            cells.push_back(text != nullptr ? std::string_view(text, size) : std::string_view());
        }
        visit(cells);
    }
    check(result);
}

} // namespace pcbx::easyeda
