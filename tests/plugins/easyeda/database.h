// Builds Pro's .eprj, which is an SQLite database.
#pragma once

#include <sqlite3.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace pcbx::test {

inline std::string database_of(const std::string& statements) {
    sqlite3* opened = nullptr;
    sqlite3_open(":memory:", &opened);
    const std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection(opened, sqlite3_close);
    if (sqlite3_exec(opened, statements.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        throw std::runtime_error(sqlite3_errmsg(opened));
    }
    sqlite3_int64 size = 0;
    unsigned char* bytes = sqlite3_serialize(opened, "main", &size, 0);
    std::string file(bytes, bytes + size);
    sqlite3_free(bytes);
    return file;
}

/// Its footprint, which has one pad, is packed as the editor packs every document.
inline const std::string project_tables = R"(
    CREATE TABLE documents(uuid, display_title, docType, dataStr);
    CREATE TABLE components(uuid, display_title, docType, dataStr);
    CREATE TABLE devices(uuid, display_title);
    CREATE TABLE attributes(key, value, device_uuid);
    INSERT INTO documents VALUES('s', 'P1', 1, 'not read'), ('p', 'Main', 3, '["DOCTYPE","PCB"]
        ["COMPONENT","e1",0,1,0,0,0,{"Designator":"X1","Device":"d"}]');
    INSERT INTO devices VALUES('d', 'Crystal');
    INSERT INTO attributes VALUES('Footprint', 'f', 'd'), ('Value', '-', 'd');
    INSERT INTO components VALUES('f', 'HC49', 4, 'base64' ||
        'H4sIAAAAAAACA4tWcvF3DokMcFXSUXLz9w8JCPL0C1GK5YpWCnB0AYqlGirpGOgo' ||
        'KekY6iiBmSCYV5qToxOtFOTqHKKkY6ljGRsLAImctz5HAAAA');)";

} // namespace pcbx::test
