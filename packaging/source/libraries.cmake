# Cargo turns each library into one object, which holds nothing of Rust's runtime. CMake then archives and links that
# with the project's own tools, so the result has its system's names and shadows nothing.

find_program(DECRT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
get_filename_component(cargo_folder "${DECRT_CARGO}" DIRECTORY)
find_program(DECRT_RUSTC rustc HINTS "${cargo_folder}" REQUIRED)

# Sets `out` to a command that weakens the names which a program may define too, if the target has weak symbols. Rust
# brings a tool for that.
function(_decrt_weakening out object)
  execute_process(COMMAND "${DECRT_RUSTC}" --print sysroot OUTPUT_VARIABLE sysroot OUTPUT_STRIP_TRAILING_WHITESPACE)
  file(GLOB objcopy "${sysroot}/lib/rustlib/*/bin/rust-objcopy*")
  file(STRINGS "${PROJECT_SOURCE_DIR}/crates/decnumber/weak-names.txt" patterns REGEX "^[^#]")
  list(TRANSFORM patterns PREPEND "--weaken-symbol=")
  if(objcopy AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    list(GET objcopy 0 objcopy)
    set(${out} COMMAND "${CMAKE_COMMAND}" -E env "LD_LIBRARY_PATH=${sysroot}/lib" "DYLD_LIBRARY_PATH=${sysroot}/lib"
      "${objcopy}" --wildcard ${patterns} "${object}" PARENT_SCOPE)
  endif()
endfunction()

# Adds the target PACKAGE-object, and sets `out` to its file. Cargo decides what is out of date.
function(_decrt_add_object out package is_weak)
  set(built "${PROJECT_BINARY_DIR}/cargo/${package}.o")
  set(object "${PROJECT_BINARY_DIR}/${package}${CMAKE_C_OUTPUT_EXTENSION}")
  if(is_weak)
    _decrt_weakening(weakening "${built}")
  endif()
  add_custom_target(${package}-object
    COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${DECRT_CARGO}" rustc --locked --release --package ${package}
      --target ${DECRT_RUST_TARGET} --target-dir "${PROJECT_BINARY_DIR}/cargo" --crate-type staticlib -- "--emit=obj=${built}"
    ${weakening}
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${built}" "${object}"
    BYPRODUCTS "${object}" WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
  set_source_files_properties("${object}" PROPERTIES EXTERNAL_OBJECT TRUE GENERATED TRUE)
  set(${out} "${object}" PARENT_SCOPE)
endfunction()

# Gathers headers in one folder, from which they can also be included through each of the aliases.
function(_decrt_gather_headers folder headers aliases)
  foreach(header IN LISTS headers)
    get_filename_component(name "${header}" NAME)
    configure_file("${header}" "${folder}/${name}" COPYONLY)
    foreach(alias IN LISTS aliases)
      string(REGEX REPLACE "[^/]+" ".." up "${alias}")
      file(CONFIGURE OUTPUT "${folder}/${alias}/${name}" CONTENT "#include \"${up}/${name}\"\n")
    endforeach()
  endforeach()
endfunction()

# decrt_add_library(NAME PACKAGE package [WEAK] [TREES folder...] [HEADERS file... ALIASES folder...])
# adds decrt::NAME_static, and decrt::NAME, which is shared where the system has shared libraries.
function(decrt_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 the WEAK PACKAGE "TREES;HEADERS;ALIASES")
  set(folder "${PROJECT_BINARY_DIR}/include/${the_PACKAGE}")
  file(COPY ${the_TREES} DESTINATION "${folder}")
  _decrt_gather_headers("${folder}" "${the_HEADERS}" "${the_ALIASES}")
  _decrt_add_object(object ${the_PACKAGE} ${the_WEAK})
  get_property(can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
  if(can_share)
    add_library(${the_PACKAGE} SHARED EXCLUDE_FROM_ALL "${object}")
  else()
    add_library(${the_PACKAGE} STATIC EXCLUDE_FROM_ALL "${object}")
  endif()
  add_library(${the_PACKAGE}-static STATIC EXCLUDE_FROM_ALL "${object}")
  foreach(target ${the_PACKAGE} ${the_PACKAGE}-static)
    add_dependencies(${target} ${the_PACKAGE}-object)
    set_target_properties(${target} PROPERTIES LINKER_LANGUAGE C WINDOWS_EXPORT_ALL_SYMBOLS TRUE)
    target_include_directories(${target} SYSTEM INTERFACE "${folder}")
  endforeach()
  add_library(decrt::${name} ALIAS ${the_PACKAGE})
  add_library(decrt::${name}_static ALIAS ${the_PACKAGE}-static)
endfunction()

# Adds decrt::bid_000 to decrt::bid_111.
function(decrt_add_variants)
  _decrt_add_object(engine decrt-bid-engine FALSE)
  get_target_property(folder decrt-bid INTERFACE_INCLUDE_DIRECTORIES)
  foreach(digits 000 001 010 011 100 101 110 111)
    string(REGEX REPLACE "(.)(.)(.)"
      "DECIMAL_CALL_BY_REFERENCE=\\1;DECIMAL_GLOBAL_ROUNDING=\\2;DECIMAL_GLOBAL_EXCEPTION_FLAGS=\\3" macros ${digits})
    if(digits STREQUAL "000")
      add_library(bidgcc000 INTERFACE)
      target_link_libraries(bidgcc000 INTERFACE decrt-bid-static)
      target_compile_definitions(bidgcc000 INTERFACE ${macros})
    else()
      add_library(bidgcc${digits} STATIC EXCLUDE_FROM_ALL crates/bid/variants/variant.c "${engine}")
      add_dependencies(bidgcc${digits} decrt-bid-engine-object)
      set_target_properties(bidgcc${digits} PROPERTIES C_STANDARD 99 POSITION_INDEPENDENT_CODE TRUE)
      target_include_directories(bidgcc${digits} SYSTEM PUBLIC "${folder}")
      target_compile_definitions(bidgcc${digits} PUBLIC ${macros})
    endif()
    add_library(decrt::bid_${digits} ALIAS bidgcc${digits})
  endforeach()
endfunction()
