// An emulated RP2040 that runs scripts in its firmware's raw REPL. tools/rp2040/__init__.py starts it.
// Usage: node emulator.mjs MODULES BOOTROM FLASH
// Both ways, a message is one line of JSON. The processor stands still while an answer is awaited.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const [modules, bootrom, flash] = process.argv.slice(2);
const { Simulator, USBCDC } = createRequire(path.join(modules, "index.js"))("rp2040js");
const { rp2040: mcu, clock } = new Simulator();
const { core } = mcu;
console.warn = () => {};
mcu.logger = { debug() {}, info() {}, warn() {}, error() {} };
mcu.loadBootrom(new Uint32Array(Uint8Array.from(fs.readFileSync(bootrom)).buffer));
mcu.flash.set(fs.readFileSync(flash));

const chunk = Buffer.alloc(1 << 16);
function ask(kind, ...details) {
  const message = Buffer.from(JSON.stringify([kind, clock.nanos / 1e9, ...details]) + "\n");
  for (let at = 0; at < message.length; ) at += fs.writeSync(1, message, at);
  let line = "";
  while (!line.endsWith("\n")) {
    const count = fs.readSync(0, chunk);
    if (!count) process.exit(0);
    line += chunk.toString("latin1", 0, count);
  }
  return JSON.parse(line);
}

for (const pin of [0, 1, 4, 5]) mcu.gpio[pin].setInputValue(true); // The pull-ups of two buses.
for (const pin of [2, 3, 6, 7]) {
  mcu.gpio[pin].addListener((state) => {
    if (state > 1) return; // It is not an output.
    mcu.gpio[pin].setInputValue(state === 1);
    ask("pin", pin, state === 1);
  });
}
const readSIO = mcu.sio.readUint32.bind(mcu.sio);
mcu.sio.readUint32 = (offset) => (offset === 8 ? 2 : readSIO(offset)); // BOOTSEL is not pressed.
for (const pio of mcu.pio) pio.run = () => {}; // They are stepped below, in emulated time.

// The wire takes no time. A write is passed on whole, so a failure refuses its last byte.
for (const bus of mcu.i2c) {
  let address, written = [], place;
  const deliver = () => !written.length || ask("write", address, written.splice(0));
  bus.onConnect = (target) => {
    const delivered = deliver();
    [address, place] = [target, 0];
    bus.completeConnect(delivered && ask("connect", address));
  };
  bus.onWriteByte = (value) => {
    written.push(value);
    bus.completeWrite(!bus.stop || deliver());
  };
  bus.onReadByte = () => bus.completeRead(ask("read", address, place++));
}

const serial = new USBCDC(mcu.usbCtrl);
let output = "";
let unsent = [];
let connected = false;
serial.onDeviceConnected = () => (connected = true);
serial.onSerialData = (bytes) => (output += Buffer.from(bytes).toString("latin1"));

function runUntil(done, seconds) {
  const end = clock.nanos + seconds * 1e9;
  while (!done() && clock.nanos < end) {
    if (serial.txFIFO.empty) unsent.splice(0, 32).forEach((byte) => serial.sendSerialByte(byte));
    for (let step = 0; step < 1000; step++) {
      if (core.waiting) {
        clock.tick(Math.min(clock.nanosToNextAlarm || 1e5, 1e6));
        step += 25;
        continue;
      }
      let cycles = 0;
      for (let count = 0; count < 20 && !core.waiting; count++) cycles += core.executeInstruction();
      clock.tick(cycles * 8); // 125 MHz.
      for (const pio of mcu.pio) if (!pio.stopped) pio.step();
    }
  }
  return done();
}

function type(text, answer, seconds) {
  output = "";
  unsent = [...Buffer.from(text)];
  return runUntil(() => output.includes(answer), seconds);
}

const RAW_PROMPT = "CTRL-B to exit\r\n>";
core.PC = 0x10000000;
let ready = false;
if (runUntil(() => connected, 3)) {
  for (let tries = 0; tries < 20 && !ready; tries++) ready = type("\r", ">>> ", 0.25);
}
ready &&= type("\x01", RAW_PROMPT, 1);

// Each script gets a fresh interpreter, from a soft reboot.
for (let job = ask("done", ready, ""); ready; ) {
  ready = type("\x04", RAW_PROMPT, 5);
  // The emulator does not reset an I2C port, and CircuitPython would take it to be in use.
  for (const bus of mcu.i2c) bus.enable = 0;
  const ended = type(job.script + "\x04", "\x04>", job.seconds);
  const printed = Buffer.from(output, "latin1").toString();
  if (!ended) ready = type("\x03", "\x04>", 5);
  job = ask("done", ended, printed);
}
