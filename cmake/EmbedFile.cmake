# Run by pcbx_embed: writes the bytes of INPUT to OUTPUT as the C++ function NAME.
file(READ ${INPUT} hex HEX)
file(SIZE ${INPUT} size)
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
file(WRITE ${OUTPUT} "#include \"${NAME}.h\"
std::string_view pcbx::embedded::${NAME}() { return {\"${escaped}\", ${size}}; }
")
