/* Makes the linker look for the symbol WANTED: see keep-static.ld. */
extern const char WANTED[];

__attribute__((used)) static const char *const wanted = WANTED;
