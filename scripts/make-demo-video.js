// Makes the demo's video. It needs ffmpeg, so its result is in the repository.
import { execFileSync } from 'node:child_process';
import { wav } from './synthesize.js';

const SECONDS = 24;
const [WIDTH, HEIGHT] = [480, 270];

/** The height of the water at a pixel, from a drop that fell at `x` when the video was `start` seconds in. */
function wave(x, start) {
  const distance = `hypot(X-${x},Y-${HEIGHT / 2})`;
  const front = `(T-${start})*45`;
  return `cos((${distance}-${front})/7)*clip((${front}-${distance})/30,0,1)*exp(-${distance}/220)`;
}

// One expression for each of the chapters in demo/video/ripples.chapters.vtt.
const oneDrop = wave(WIDTH / 2, 0);
const twoDrops = `(${wave(170, 8)}+${wave(310, 8)})/1.5`;
const calm = `${twoDrops}*exp((16-T)/2)`;
const water = `if(lt(T,8),${oneDrop},if(lt(T,16),${twoDrops},${calm}))`;

const picture = `nullsrc=size=${WIDTH}x${HEIGHT}:rate=12:duration=${SECONDS},geq=lum='100+55*${water}':cb=170:cr=100`;
const encoding = '-c:v libvpx -b:v 70k -qmax 63 -g 48 -c:a libopus -b:a 12k -map_metadata -1';

execFileSync(
  'ffmpeg',
  [
    ...['-y', '-loglevel', 'error', '-f', 'lavfi', '-i', picture, '-i', 'pipe:'],
    ...encoding.split(' '),
    'demo/video/ripples.webm',
  ],
  { input: wav(SECONDS, [0, 7, 4, 12, 9, 4, 7, 2]) },
);
