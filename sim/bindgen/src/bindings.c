/* Prints the Rust for those fields of simavr's `avr_t` that mumhors uses, with padding for the rest.
 * The C compiler checks each field's type here, and the Rust compiler each offset and size. */
#include <stddef.h>
#include <stdio.h>

#include "sim_avr.h"
#include "sim_core.h"

static avr_t avr;

#define HAS_TYPE(value, type) \
    _Static_assert(__builtin_types_compatible_p(__typeof__(value), type), #value " is not " #type)

HAS_TYPE(avr_make_mcu_by_name, avr_t *(const char *));
HAS_TYPE(avr_init, int(avr_t *));
HAS_TYPE(avr_reset, void(avr_t *));
HAS_TYPE(avr_run, int(avr_t *));
HAS_TYPE(avr_run_one, uint32_t(avr_t *));
HAS_TYPE(avr_terminate, void(avr_t *));
HAS_TYPE(avr.io[0].r.c, uint8_t (*)(avr_t *, uint16_t, void *));
HAS_TYPE(avr.io[0].w.c, void (*)(avr_t *, uint16_t, uint8_t, void *));

/* In the order of the struct: the name, the type in C and the type in Rust. */
#define FIELDS(EACH)                                                                          \
    EACH(ramend, uint16_t, "u16")                                                             \
    EACH(flashend, uint32_t, "u32")                                                           \
    EACH(state, int, "i32")                                                                   \
    EACH(frequency, uint32_t, "u32")                                                          \
    EACH(cycle, uint64_t, "u64")                                                              \
    EACH(run_cycle_count, uint64_t, "u64")                                                    \
    EACH(run_cycle_limit, uint64_t, "u64")                                                    \
    EACH(sleep, void (*)(avr_t *, uint64_t), "Option<unsafe extern \"C\" fn(*mut avr_t, u64)>") \
    EACH(sreg, uint8_t[8], "[u8; 8]")                                                         \
    EACH(interrupt_state, int8_t, "i8")                                                       \
    EACH(pc, uint32_t, "u32")                                                                 \
    EACH(reset_pc, uint32_t, "u32")                                                           \
    EACH(io, __typeof__(avr.io[0])[MAX_IOs], "[Register; REGISTERS]")                         \
    EACH(flash, uint8_t *, "*mut u8")                                                         \
    EACH(data, uint8_t *, "*mut u8")

#define DECLARE(name, c_type, rust_type)                                       \
    HAS_TYPE(avr.name, c_type);                                                \
    printf("    _before_" #name ": [u8; %zu],\n", offsetof(avr_t, name) - end); \
    printf("    pub " #name ": " rust_type ",\n");                             \
    end = offsetof(avr_t, name) + sizeof avr.name;

#define CHECK_OFFSET(name, ...) \
    printf("const _: () = assert!(::std::mem::offset_of!(avr_t, " #name ") == %zu);\n", offsetof(avr_t, name));

#define CHECK_REGISTER(name)                                                           \
    printf("const _: () = assert!(::std::mem::offset_of!(Register, " #name ") == %zu);\n", \
           offsetof(__typeof__(avr.io[0]), name));

/* A bit field has no offset, so this sets all its bits and looks for them. */
static void print_log_field(void) {
    const unsigned char *bytes = (const unsigned char *)&avr;
    size_t at = 0;
    avr.log--;
    while (!bytes[at]) at++;
    printf("const LOG_BYTE: usize = %zu;\nconst LOG_MASK: u8 = %u;\n", at, bytes[at]);
}

int main(void) {
    size_t end = 0;
    printf("#[repr(C)]\npub struct avr_t {\n");
    FIELDS(DECLARE)
    printf("    _rest: [u8; %zu],\n}\n", sizeof avr - end);
    printf("const _: () = assert!(::std::mem::size_of::<avr_t>() == %zu);\n", sizeof avr);
    FIELDS(CHECK_OFFSET)
    CHECK_REGISTER(r.param) CHECK_REGISTER(r.c) CHECK_REGISTER(w.param) CHECK_REGISTER(w.c)
    printf("const REGISTERS: usize = %d;\n", MAX_IOs);
    printf("pub const cpu_Running: u32 = %d;\npub const cpu_Sleeping: u32 = %d;\n", cpu_Running, cpu_Sleeping);
    print_log_field();
    return 0;
}
