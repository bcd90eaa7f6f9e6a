/* Uses all of the released mumhors.h, with its exact types and values. */
#include "mumhors.h"

#define SAME(ours, released) _Static_assert((ours) == (released), #ours " has changed")
/* A key header in a device folder fills the struct in this order. */
#define FIELD(name, offset, bytes)             \
    SAME(offsetof(mumhors_key, name), offset); \
    SAME(sizeof(((mumhors_key *)0)->name), bytes)

SAME(MUMHORS_EEPROM_BYTES, 160);
SAME(MUMHORS_MAX_FRAMED_MESSAGE, 1024);

FIELD(format, 0, 1);
FIELD(is_sealed, 1, 1);
FIELD(history, 2, 1);
FIELD(k, 3, 2);
FIELD(rt, 5, 2);
FIELD(rows_per_store, 7, 2);
FIELD(t, 9, 4);
FIELD(rows, 13, 4);
FIELD(reset_every, 17, 4);
FIELD(master_key, 21, 32);
FIELD(pads, 53, 96);

SAME(MUMHORS_OK, 0);
SAME(MUMHORS_BAD_KEY, 1);
SAME(MUMHORS_MEMORY_TOO_SMALL, 2);
SAME(MUMHORS_EEPROM_BLANK, 3);
SAME(MUMHORS_EEPROM_DAMAGED, 4);
SAME(MUMHORS_EEPROM_WORN, 5);
SAME(MUMHORS_EXHAUSTED, 6);
SAME(MUMHORS_NOT_BEGUN, 7);
SAME(MUMHORS_BUSY, 8);
SAME(MUMHORS_MESSAGE_TOO_LONG, 9);
SAME(MUMHORS_COUNTER_ALIAS, 10);
SAME(MUMHORS_NULL_ARGUMENT, 11);
SAME(MUMHORS_MEMORY_DAMAGED, 12);

const mumhors_key key MUMHORS_IN_FLASH = {0};
void (*writer)(uint8_t) = (mumhors_write)0;
mumhors_error (*begin)(const mumhors_key *, void *, size_t) = mumhors_begin;
mumhors_error (*send)(const void *, size_t, mumhors_write) = mumhors_send;
mumhors_error (*sign)(const void *, size_t, mumhors_write) = mumhors_sign;
