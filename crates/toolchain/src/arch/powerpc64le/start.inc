/* The body of packaging/link/start.S. */
        .abiversion 2
        .hidden __ehdr_start
        .hidden _start                  /* So the branch below needs no stub. */
        addis 2, 12, .TOC. - __decrt_start@ha
        addi 2, 2, .TOC. - __decrt_start@l
        .localentry __decrt_start, . - __decrt_start
        cmpdi 7, 0
        bne .Lstart
        addis 9, 2, __ehdr_start@toc@ha /* A missing symbol's address is not 0, so ask the ELF header. */
        addi 9, 9, __ehdr_start@toc@l
        lhz 9, E_TYPE(9)
        cmpdi 9, ET_DYN
        bne .Lstart
        addis 9, 2, _DYNAMIC@toc@ha
        addi 9, 9, _DYNAMIC@toc@l
        lis 11, DT_LOOS@h
        ori 11, 11, DT_LOOS@l
.Lentry:
        ld 10, 0(9)
        addi 9, 9, 16
        cmpdi 10, 0
        beq .Lstart
        cmpdi 10, DT_RPATH
        beq .Lhide
        cmpdi 10, DT_RUNPATH
        bne .Lentry
.Lhide:
        std 11, -16(9)
        b .Lentry
.Lstart:
        b _start
