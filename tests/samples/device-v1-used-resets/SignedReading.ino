// Signs the reading of A0 once a second, and sends it for `mumhors verify --stream`.
//
// `mumhors keygen --device DIR` writes a copy of this sketch with its mumhors_key.h beside it.
// Run DIR/Install on the board once before this.

#include <EEPROM.h>
#include <mumhors.h>

#if !__has_include("mumhors_key.h")
#error "this sketch needs the mumhors_key.h of a key pair; run mumhors keygen --device DIR, and open DIR/SignedReading"
#endif
#include "mumhors_key.h"

// Your own EEPROM data go from here on, as in EEPROM.put(OWN_DATA_AT, value). The bytes before are the
// signer's. Writing to them, as EEPROM.put(0, value) or an EEMEM variable does, ends the key pair.
const int OWN_DATA_AT = MUMHORS_EEPROM_BYTES;

const unsigned long PERIOD_MS = 1000;

uint8_t signerMemory[MUMHORS_MEMORY_BYTES];

void writeByte(uint8_t byte) { Serial.write(byte); }

// mumhors.h explains each number. The verifier shows the text once 0xC0 has ended it.
void stopUnlessOk(mumhors_error error) {
  while (error != MUMHORS_OK) {
    Serial.print(F("mumhors error "));
    Serial.print(error);
    if (error >= MUMHORS_EEPROM_BLANK && error <= MUMHORS_EXHAUSTED) {
      Serial.print(F(": if this key pair has ever signed, make a new key pair"));
    }
    Serial.println();
    Serial.write(0xC0);
    delay(PERIOD_MS);
  }
}

void setup() {
  Serial.begin(115200);
  stopUnlessOk(mumhors_begin(&MUMHORS_KEY, signerMemory, sizeof signerMemory));
}

void loop() {
  // Waiting first means that a start which is cut short at once costs no rows.
  delay(PERIOD_MS);

  char reading[24];
  ultoa(millis(), reading, 10);
  strcat_P(reading, PSTR(" ms, A0 "));
  itoa(analogRead(A0), reading + strlen(reading), 10);
  stopUnlessOk(mumhors_send(reading, strlen(reading), writeByte));
}
