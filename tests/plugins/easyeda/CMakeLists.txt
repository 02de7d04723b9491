find_package(SQLite3 REQUIRED)
pcbx_add_test(easyeda
    SOURCES containers_test.cpp pours_test.cpp pro_test.cpp projects_test.cpp standard_test.cpp
    USES reader_easyeda)
target_link_libraries(test_easyeda PRIVATE SQLite::SQLite3)
