/** One frame of silence in MPEG-1 Layer III, 26 ms long. Such a stream states no length. */
export const MP3_FRAME = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0xc0]), Buffer.alloc(413)]);
