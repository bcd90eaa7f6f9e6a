// When an ATmega328P's interrupts come in avr8js, for sim/src/avr/machine/tests/timing.rs. The input is JSON: the
// clock, and for each program its flash, the address from which time counts, and the cycles to run.
import { readFileSync } from 'node:fs';
import js from 'avr8js';

const [VECTOR_WORDS, MOST_INTERRUPTS] = [128, 6];
const [hertz, programs] = JSON.parse(readFileSync(0, 'utf8'));

function interrupts([flash, from, cycles]) {
  const words = new Uint16Array(16 * 1024);
  new Uint8Array(words.buffer).set(Buffer.from(flash, 'hex'));
  const cpu = new js.CPU(words, 0x800);
  [js.portBConfig, js.portDConfig].forEach((port) => new js.AVRIOPort(cpu, port));
  [js.timer0Config, js.timer1Config, js.timer2Config].forEach((timer) => new js.AVRTimer(cpu, timer));
  new js.AVRUSART(cpu, js.usart0Config, hertz);
  new js.AVRSPI(cpu, js.spiConfig, hertz);
  new js.AVRADC(cpu, js.adcConfig);
  new js.AVRWatchdog(cpu, js.watchdogConfig, new js.AVRClock(cpu, hertz));

  const seen = [];
  let start;
  while (cpu.cycles < cycles && seen.length < MOST_INTERRUPTS) {
    js.avrInstruction(cpu);
    if (2 * cpu.pc === from) start ??= cpu.cycles;
    cpu.tick();
    if (cpu.pc > 0 && cpu.pc < VECTOR_WORDS) seen.push([cpu.pc / 2, cpu.cycles - start]);
  }
  return seen;
}

console.log(JSON.stringify(programs.map(interrupts)));
