/* GNU ld script
   As keep.ld, for a static link. Under -nostartfiles or -nostdlib the parts of libc.a that libdecrt needs cannot be
   linked, so there libdecrt is not kept. The linker tells the cases apart as it searches one archive twice:
   1. It looks for _init. Only a link without start files lacks that, and takes keep-nothing.c for it.
   2. It looks for __decrt_keep. Unless keep-nothing.c has brought that too, it takes keep.c. */
INPUT(decrt-want-init.o decrt-keep-choice.a decrt-want-keep.o decrt-keep-choice.a)
