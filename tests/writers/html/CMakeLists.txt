pcbx_add_test(html SOURCES html_test.cpp
    LIBRARIES Boost::json USES writer_html transform_bom transform_units)
