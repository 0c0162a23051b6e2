/* The tables of densely packed decimal. On ELF systems they are weak symbols, so a program may define its own. */
#ifndef DECDPD
#define DECDPD

#include <stdint.h>

#if defined(DEC_BCD2DPD) || defined(DEC_DPD2BCD) || defined(DEC_DPD2BCD8) || defined(DEC_BIN2BCD8)
#error "decrt's libdecnumber has no BCD tables"
#endif

/* Microsoft's linker must be told of data in a DLL. pkg-config and CMake define DECRT_DLL for a program that uses one. */
#if defined _MSC_VER && defined DECRT_DLL
#define DECRT_IMPORTED __declspec(dllimport)
#else
#define DECRT_IMPORTED
#endif

#ifdef __cplusplus
extern "C" {
#endif

DECRT_IMPORTED extern const uint16_t BIN2DPD[1000];  /* the declet of each number */
DECRT_IMPORTED extern const uint16_t DPD2BIN[1024];  /* the number of each declet */
DECRT_IMPORTED extern const uint32_t DPD2BINK[1024]; /* the same, times a thousand */
DECRT_IMPORTED extern const uint32_t DPD2BINM[1024]; /* the same, times a million */
DECRT_IMPORTED extern const uint8_t BIN2CHAR[4001];  /* four bytes for each number: how many digits it has, and three characters */
DECRT_IMPORTED extern const uint32_t DECCOMBMSD[64]; /* the first digit, for the first six bits of an encoding */

#ifdef __cplusplus
}
#endif

#endif
