add_library(pcbx_tracing STATIC copper.cpp tracing.cpp)
add_library(pcbx::tracing ALIAS pcbx_tracing)
target_link_libraries(pcbx_tracing PUBLIC pcbx::support PRIVATE pcbx::spatial)
