// libdecrt-decimal for C++14 and later: decrt::decimal32, decimal64 and decimal128. This is the header to include.
//
// Operators round ties to even. A function that may round takes a decrt::rounding or a decrt::context as its last
// argument, and rounds ties to even without one. Nothing needs exceptions, RTTI or any state of the thread.
//
// The files in decrt-decimal-cxx/ and the names in decrt::detail may change from one release to the next.
#ifndef DECRT_DECIMAL_HPP
#define DECRT_DECIMAL_HPP

#include "decrt-decimal-cxx/arithmetic.hpp"
#include "decrt-decimal-cxx/charconv.hpp"
#include "decrt-decimal-cxx/classify.hpp"
#include "decrt-decimal-cxx/cmath.hpp"
#include "decrt-decimal-cxx/column-arithmetic.hpp"
#include "decrt-decimal-cxx/column-convert.hpp"
#include "decrt-decimal-cxx/column-reduce.hpp"
#include "decrt-decimal-cxx/compare.hpp"
#include "decrt-decimal-cxx/context.hpp"
#include "decrt-decimal-cxx/convert.hpp"
#include "decrt-decimal-cxx/decimal.hpp"
#include "decrt-decimal-cxx/format.hpp"
#include "decrt-decimal-cxx/limits.hpp"
#include "decrt-decimal-cxx/literals.hpp"
#include "decrt-decimal-cxx/money.hpp"
#include "decrt-decimal-cxx/native.hpp"
#include "decrt-decimal-cxx/numbers.hpp"
#include "decrt-decimal-cxx/streams.hpp"
#include "decrt-decimal-cxx/string.hpp"
#include "decrt-decimal-cxx/total.hpp"

#ifdef FMT_VERSION
#include "decrt-decimal-fmt.hpp"
#endif

#endif
