/* The body of packaging/link/start.S. */
#ifdef __CET__
#include <cet.h>
#else
#define _CET_ENDBR
#endif
        _CET_ENDBR
        test %rdx, %rdx                 /* The dynamic loader has run, and has used the path. */
        jnz .Lstart
        lea _DYNAMIC(%rip), %rax
        test %rax, %rax                 /* Plain -static has no dynamic section. */
        jz .Lstart
.Lentry:
        mov (%rax), %rcx
        jrcxz .Lstart
        cmp $DT_RPATH, %rcx
        je .Lhide
        cmp $DT_RUNPATH, %rcx
        jne .Lnext
.Lhide:
        movq $DT_LOOS, (%rax)
.Lnext:
        add $16, %rax
        jmp .Lentry
.Lstart:
        jmp _start@PLT
