/* Signs with MUM-HORS on an ATmega328P or an ATmega2560. This is unaudited research code.
 *
 * There is one signer, which allocates nothing and may run with interrupts on. It owns the first
 * MUMHORS_EEPROM_BYTES of the EEPROM, where it notes how far it has come before any one-time key leaves.
 * Keep your own data from that address on. Do not use EEMEM variables, which the linker puts at address 0.
 * Never erase or restore those bytes, and never give one key pair to two devices: either reveals one-time keys twice.
 */
#ifndef MUMHORS_H
#define MUMHORS_H

#include <stddef.h>
#include <stdint.h>

#if !defined(__AVR_ATmega328P__) && !defined(__AVR_ATmega2560__)
#error "MUMHORS is built for the ATmega328P (Uno) and the ATmega2560 (Mega) only"
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define MUMHORS_EEPROM_BYTES 160
/* The longest message that mumhors_send takes. */
#define MUMHORS_MAX_FRAMED_MESSAGE 1024
/* The linker puts this section first, where it can be read however large the sketch is. */
#define MUMHORS_IN_FLASH __attribute__((section(".progmem.gcc_mumhors_key")))

/* `mumhors keygen --device` writes one of these, as MUMHORS_KEY in mumhors_key.h. */
typedef struct {
    uint8_t format; /* 1 */
    uint8_t is_sealed, history;
    uint16_t k, rt, rows_per_store;
    uint32_t t, rows, reset_every;
    uint8_t master_key[32], pads[96];
} mumhors_key;

/* After any but the first, nothing has been signed or written. */
typedef enum {
    MUMHORS_OK = 0,
    MUMHORS_BAD_KEY = 1,          /* MUMHORS_KEY is not in flash, or is of a later format */
    MUMHORS_MEMORY_TOO_SMALL = 2, /* give it MUMHORS_MEMORY_BYTES */
    MUMHORS_EEPROM_BLANK = 3,     /* the key pair was not installed; if it was, and has signed, make a new one */
    MUMHORS_EEPROM_DAMAGED = 4,   /* or it is another key pair's. Make a new key pair; never erase it and install again */
    MUMHORS_EEPROM_WORN = 5,      /* a byte did not read back as written; use another chip, with a new key pair */
    MUMHORS_EXHAUSTED = 6,        /* the key pair has made its last signature */
    MUMHORS_NOT_BEGUN = 7,        /* mumhors_begin has not succeeded */
    MUMHORS_BUSY = 8,             /* called from an interrupt or from `write`, during another call */
    MUMHORS_MESSAGE_TOO_LONG = 9,
    MUMHORS_COUNTER_ALIAS = 10,   /* a published key refuses these 36 bytes; add a byte */
    MUMHORS_NULL_ARGUMENT = 11,
    MUMHORS_MEMORY_DAMAGED = 12   /* something has overwritten the signer's RAM; mumhors_begin starts a new run */
} mumhors_error;

/* Takes the next byte for the link. It may wait. */
typedef void (*mumhors_write)(uint8_t byte);

/* Call this at each start. It begins a new run at the first row that no signature has reached.
 * `memory` is the signer's from then on, so make it static. */
mumhors_error mumhors_begin(const mumhors_key *key, void *memory, size_t memory_bytes);

/* Signs a message, and writes a frame with it and its packet, for `mumhors verify --stream`.
 * The message must not change during the call. */
mumhors_error mumhors_send(const void *message, size_t length, mumhors_write write);

/* Signs a message, and writes its MUMHORS_PACKET_BYTES alone, for `mumhors verify --raw`. */
mumhors_error mumhors_sign(const void *message, size_t length, mumhors_write write);

#ifdef __cplusplus
}
#endif

#endif
