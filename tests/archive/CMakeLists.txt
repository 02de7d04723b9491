pcbx_add_test(archive SOURCES archive_test.cpp LIBRARIES pcbx::archive)
