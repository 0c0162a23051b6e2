# find_package(decrt) gives these targets, each also with the suffix _static for the archive:
#
#   decrt::decrt               the runtime, and its overlays of the standard headers
#   decrt::decimal             the interface for any C or C++ compiler
#   decrt::decnumber           the interface of decNumber 3.68
#   decrt::decnumber_gcc       the interface of the decNumber in GCC and GDB, in BID
#   decrt::decnumber_gcc_dpd   the same in DPD
#   decrt::bid                 the interface of Intel's library
#
# decrt::bid_000 to decrt::bid_111 are the archives of its eight variants, each with the macros that choose it.
#
# A target exists only if its library was installed. WebAssembly has no shared libraries, so there both names mean the archive.

# _decrt_import(NAME PACKAGE FOLDER FILE)
function(_decrt_import name package folder file)
  # The real path, since /lib may be a link to /usr/lib.
  get_filename_component(libdir "${CMAKE_CURRENT_LIST_DIR}/../.." REALPATH)
  get_filename_component(prefix "${libdir}/.." ABSOLUTE)
  set(format "@FORMAT@")
  set(archive "${libdir}/${folder}@STATIC@")
  set(linked "${libdir}/${folder}@LINKED@")
  if(NOT EXISTS "${archive}")
    return()
  endif()
  add_library(decrt::${name}_static STATIC IMPORTED)
  set_target_properties(decrt::${name}_static PROPERTIES IMPORTED_LOCATION "${archive}")
  if(format MATCHES "wasm")
    add_library(decrt::${name} STATIC IMPORTED)
    set_target_properties(decrt::${name} PROPERTIES IMPORTED_LOCATION "${archive}")
  elseif(format MATCHES "mingw|msvc")
    add_library(decrt::${name} SHARED IMPORTED)
    set_target_properties(decrt::${name} PROPERTIES IMPORTED_LOCATION "${prefix}/bin/@LOADED@"
      IMPORTED_IMPLIB "${linked}" INTERFACE_COMPILE_DEFINITIONS DECRT_DLL)
  else()
    add_library(decrt::${name} SHARED IMPORTED)
    set_target_properties(decrt::${name} PROPERTIES IMPORTED_LOCATION "${linked}")
    if(format MATCHES "mach-o")
      set_target_properties(decrt::${name} PROPERTIES IMPORTED_SONAME "@rpath/@LOADED@")
    endif()
  endif()
  set_target_properties(decrt::${name} decrt::${name}_static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include/${package}")
  if(name STREQUAL "decrt")
    # The inputs of -ldecrt-keep, which keep the printf hooks. The static ones are one option, since CMake would drop
    # the archive's second mention.
    set(choice "${libdir}/decrt-keep-choice.a")
    set_target_properties(decrt::decrt PROPERTIES INTERFACE_LINK_OPTIONS "${libdir}/decrt-keep.o")
    set_target_properties(decrt::decrt_static PROPERTIES INTERFACE_LINK_OPTIONS
      "LINKER:${libdir}/decrt-want-init.o,${choice},${libdir}/decrt-want-keep.o,${choice}")
  endif()
endfunction()

function(_decrt_import_variants)
  get_target_property(archive decrt::bid_static IMPORTED_LOCATION)
  get_target_property(headers decrt::bid_static INTERFACE_INCLUDE_DIRECTORIES)
  get_filename_component(folder "${archive}" DIRECTORY)
  foreach(digits 000 001 010 011 100 101 110 111)
    string(REGEX REPLACE "(.)(.)(.)"
      "DECIMAL_CALL_BY_REFERENCE=\\1;DECIMAL_GLOBAL_ROUNDING=\\2;DECIMAL_GLOBAL_EXCEPTION_FLAGS=\\3" macros ${digits})
    set(file bidgcc${digits})
    add_library(decrt::bid_${digits} STATIC IMPORTED)
    set_target_properties(decrt::bid_${digits} PROPERTIES IMPORTED_LOCATION "${folder}/@STATIC@"
      INTERFACE_INCLUDE_DIRECTORIES "${headers}" INTERFACE_COMPILE_DEFINITIONS "${macros}")
  endforeach()
endfunction()

if(NOT TARGET decrt::decrt AND NOT TARGET decrt::decimal)
  _decrt_import(decrt decrt "" decrt)
  _decrt_import(decimal decrt-decimal "" decrt-decimal)
  _decrt_import(decnumber decrt-decnumber decrt/ decnumber)
  _decrt_import(decnumber_gcc decrt-decnumber-gcc decrt/gcc/ decnumber)
  _decrt_import(decnumber_gcc_dpd decrt-decnumber-gcc-dpd decrt/gcc-dpd/ decnumber)
  _decrt_import(bid decrt-bid decrt/ decrt-bid)
  if(TARGET decrt::bid)
    _decrt_import_variants()
  endif()
endif()
