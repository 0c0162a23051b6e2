/* What Microsoft's static start-up code gives a program or a DLL. Each part is compiled to an object of its own. */
#if defined PROGRAM
int main(void);
void exit(int status);
void mainCRTStartup(void) { exit(main()); }

#elif defined DLL
int __stdcall _DllMainCRTStartup(void *module, unsigned long reason, void *reserved) { return 1; }

#elif defined FLOATS
int _fltused;

#elif defined THREADS
/* The directory by which the loader finds thread-locals. The linker sorts them between these two sections. */
__attribute__((section(".tls"))) char _tls_start = 0;
__attribute__((section(".tls$ZZZ"))) char _tls_end = 0;
unsigned long _tls_index;
const struct {
    void *start, *end, *index, *callbacks;
    unsigned long zeros, characteristics;
} _tls_used = {&_tls_start, &_tls_end, &_tls_index};
#ifdef _M_IX86
/* Where a thread's block points to its thread-locals. */
__asm__(".globl __tls_array\n__tls_array = 44");
#endif
#endif
