# find_package(decrt) gives these targets, each also with the suffix _static for the archive:
#
#   decrt::decrt               the runtime, and its overlays of the standard headers
#   decrt::decimal             the interface for any C or C++ compiler
#   decrt::decnumber           the interface of decNumber 3.68
#   decrt::decnumber_gcc       the interface of the decNumber in GCC and GDB, in BID
#   decrt::decnumber_gcc_dpd   the same in DPD
#   decrt::bid                 the interface of Intel's library

# _decrt_import(NAME LIBRARY HEADERS)
function(_decrt_import name library headers)
  # The real path, since /lib may be a link to /usr/lib.
  get_filename_component(libdir "${CMAKE_CURRENT_LIST_DIR}/../.." REALPATH)
  get_filename_component(prefix "${libdir}/.." ABSOLUTE)
  add_library(decrt::${name} SHARED IMPORTED)
  add_library(decrt::${name}_static STATIC IMPORTED)
  set_target_properties(decrt::${name} PROPERTIES IMPORTED_LOCATION "${libdir}/${library}.so")
  set_target_properties(decrt::${name}_static PROPERTIES IMPORTED_LOCATION "${libdir}/${library}.a")
  set_target_properties(decrt::${name} decrt::${name}_static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include/${headers}")
  if(name STREQUAL "decrt")
    # The inputs of -ldecrt-keep, which keep the printf hooks. The static ones are one option, since CMake would drop
    # the archive's second mention.
    set(choice "${libdir}/decrt-keep-choice.a")
    set_target_properties(decrt::decrt PROPERTIES INTERFACE_LINK_OPTIONS "${libdir}/decrt-keep.o")
    set_target_properties(decrt::decrt_static PROPERTIES INTERFACE_LINK_OPTIONS
      "LINKER:${libdir}/decrt-want-init.o,${choice},${libdir}/decrt-want-keep.o,${choice}")
  endif()
endfunction()

if(NOT TARGET decrt::decrt)
  _decrt_import(decrt libdecrt decrt)
  _decrt_import(decimal libdecrt-decimal decrt-decimal)
  _decrt_import(decnumber decrt/libdecnumber decrt-decnumber)
  _decrt_import(decnumber_gcc decrt/gcc/libdecnumber decrt-decnumber-gcc)
  _decrt_import(decnumber_gcc_dpd decrt/gcc-dpd/libdecnumber decrt-decnumber-gcc-dpd)
  _decrt_import(bid decrt/libdecrt-bid decrt-bid)
endif()
