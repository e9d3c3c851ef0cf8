import { PNG } from 'pngjs';

const SAMPLE_RATE = 16_000;
const NOTE_SAMPLES = 0.3 * SAMPLE_RATE;
const RINGING_NOTES = 3;

/** The samples of one note, for as long as it rings. */
function pluck(note) {
  const pitch = 261.63 * 2 ** (note / 12);
  return new Float64Array(RINGING_NOTES * NOTE_SAMPLES).map((_, sample) => {
    const age = sample / SAMPLE_RATE;
    return Math.sin(2 * Math.PI * pitch * age) * Math.min(1, age * 200) * Math.exp(-6 * age);
  });
}

/** A mono WAV file that plucks these notes, in semitones above middle C, over and over. */
export function wav(seconds, notes = [0, 4, 7, 12]) {
  const count = Math.round(seconds * SAMPLE_RATE);
  const file = Buffer.alloc(44 + count * 2);
  file.write('RIFF');
  file.writeUInt32LE(file.length - 8, 4);
  file.write('WAVEfmt ', 8);
  // Chunk size, PCM in one channel, sample rate, byte rate, and 16 bits in frames of two bytes.
  [16, 0x1_0001, SAMPLE_RATE, SAMPLE_RATE * 2, 0x10_0002].forEach((field, index) => {
    file.writeUInt32LE(field, 16 + index * 4);
  });
  file.write('data', 36);
  file.writeUInt32LE(count * 2, 40);
  const plucks = notes.map(pluck);
  for (let sample = 0; sample < count; sample++) {
    const latest = Math.floor(sample / NOTE_SAMPLES);
    let level = 0;
    for (let step = Math.max(0, latest + 1 - RINGING_NOTES); step <= latest; step++)
      level += plucks[step % notes.length][sample - step * NOTE_SAMPLES];
    file.writeInt16LE(Math.round(level * 7000), 44 + sample * 2);
  }
  return file;
}

/** A square PNG of rings, which fade from one [red, green, blue] to another. */
export function png(size, from = [67, 56, 202], to = [236, 72, 153]) {
  const image = new PNG({ width: size, height: size });
  for (let pixel = 0; pixel < size * size; pixel++) {
    const x = (pixel % size) / size;
    const y = Math.floor(pixel / size) / size;
    const radius = Math.hypot(x - 0.5, y - 0.5);
    const ring = Math.max(0, Math.cos(radius * 52)) ** 2 * Math.max(0, 1 - radius * 2.3);
    const color = from.map((start, channel) => start + ((to[channel] - start) * (x + y)) / 2);
    image.data.set([...color.map((value) => value + (255 - value) * ring), 255], pixel * 4);
  }
  return PNG.sync.write(image);
}
