/* The body of packaging/link/start.S. */
        .hidden __ehdr_start
        hint 34                         /* bti c */
        cbnz x0, .Lstart
        adrp x9, __ehdr_start           /* Here a missing symbol's address is not 0, so ask the ELF header. */
        ldrh w9, [x9, :lo12:__ehdr_start + E_TYPE]
        cmp w9, ET_DYN
        b.ne .Lstart
        adrp x9, _DYNAMIC
        add x9, x9, :lo12:_DYNAMIC
        ldr x11, =DT_LOOS
.Lentry:
        ldr x10, [x9], 16
        cbz x10, .Lstart
        cmp x10, DT_RPATH
        ccmp x10, DT_RUNPATH, 4, ne
        b.ne .Lentry
        str x11, [x9, -16]
        b .Lentry
.Lstart:
        b _start
