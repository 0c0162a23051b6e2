/* The body of packaging/link/start.S. */
        cgijne %r14, 0, .Lstart
        larl %r1, _DYNAMIC
        cgije %r1, 0, .Lstart
        lgfi %r3, DT_LOOS
.Lentry:
        lg %r2, 0(%r1)
        la %r1, 16(%r1)
        cgije %r2, 0, .Lstart
        cgije %r2, DT_RPATH, .Lhide
        cgijne %r2, DT_RUNPATH, .Lentry
.Lhide:
        stg %r3, -16(%r1)
        j .Lentry
.Lstart:
        jg _start@PLT
