# For a CMake project that builds decrt from source, by add_subdirectory or FetchContent. It needs Cargo, and neither
# make nor GNU's binutils. The targets are those of find_package(decrt), less decrt::decrt, which only make builds.
# A library is built only if something links it.
#
# DECRT_RUST_TARGET is Rust's name for the target, where that is not guessed rightly.

cmake_minimum_required(VERSION 3.19)
project(decrt LANGUAGES C)

include(packaging/source/rust-target.cmake)
include(packaging/source/libraries.cmake)

set(include "${PROJECT_SOURCE_DIR}/include")
file(GLOB decnumber_headers "${include}/decnumber/*.h")
set(gcc_headers decContext.h decNumber.h decimal32.h decimal64.h decimal128.h gcc-both/decConvert.h)
list(TRANSFORM gcc_headers PREPEND "${include}/decnumber/")
file(GLOB bid_headers "${include}/decrt-bid/*.h")

decrt_add_library(decimal PACKAGE decrt-decimal TREES "${include}/decrt-decimal/" "${include}/decrt-shared")
decrt_add_library(decnumber PACKAGE decrt-decnumber WEAK
  HEADERS ${decnumber_headers} ALIASES decNumber libdecnumber dpd libdecnumber/dpd)
decrt_add_library(decnumber_gcc PACKAGE decrt-decnumber-gcc WEAK
  HEADERS ${gcc_headers} "${include}/decnumber/gcc/decFlavour.h" ALIASES decNumber libdecnumber dpd bid)
decrt_add_library(decnumber_gcc_dpd PACKAGE decrt-decnumber-gcc-dpd WEAK
  HEADERS ${gcc_headers} "${include}/decnumber/gcc-dpd/decFlavour.h" ALIASES decNumber libdecnumber dpd libdecnumber/dpd)
decrt_add_library(bid PACKAGE decrt-bid HEADERS ${bid_headers} ALIASES inteldfp)
decrt_add_variants()
