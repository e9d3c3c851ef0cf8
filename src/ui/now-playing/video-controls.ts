// The buttons that only a video has: captions and full screen.
import { html, nothing, type TemplateResult } from 'lit';
import { createLifetime, isInside, type Lifetime } from '../../core/index.js';
import {
  canGoFullscreen,
  captionTracks,
  controlledElement,
  controlledPlayer,
  hasTextTracks,
  type Player,
  playerAround,
  toggleFullscreen,
} from '../../media/index.js';
import { icon } from '../icons.js';
import { CaptionsControl } from './captions-control.js';
import { fillScreen } from './fill-screen.js';
import { FullscreenBar } from './fullscreen-bar.js';
import type { View } from './view.js';

interface Video extends HTMLVideoElement {
  /** An iPhone has no Fullscreen API, only this way into the system's own player. */
  webkitEnterFullscreen?(): void;
  videoTracks?: { length: number };
}

/** WebKitGTK lists the track before it knows the size. */
const hasLoadedPicture = ({ videoWidth, videoTracks }: Video): boolean =>
  videoWidth > 0 || !!videoTracks?.length;

const hasOnlySystemPlayer = (video: Video): boolean =>
  !video.requestFullscreen && !!video.webkitEnterFullscreen;

const NO_BUTTONS = { captions: false, fullscreen: false };

export class VideoControls {
  readonly captions: CaptionsControl;
  private video?: Video;
  private watching?: Lifetime;
  private whileFullscreen?: Lifetime;
  private bar?: FullscreenBar;
  /** A button stays once it has been of use, so that none moves between videos. */
  private kept = NO_BUTTONS;

  constructor(private readonly view: View) {
    this.captions = new CaptionsControl(view);
  }

  /** How the card looks in full screen. */
  get cardClass(): string {
    if (!this.bar) return '';
    return this.bar.isResting ? 'bar resting' : 'bar';
  }

  /** Call it before each render. */
  update(): void {
    const element = controlledElement();
    const video = element?.localName === 'video' ? (element as Video) : undefined;
    if (video !== this.video) this.watch(video);
    this.bar?.update(this.captions.isOpen);
  }

  /** Call it after each render. */
  updated(): void {
    this.captions.place();
    this.bar?.makeRoom();
  }

  stop(): void {
    this.watch(undefined);
  }

  private watch(video: Video | undefined): void {
    this.watching?.dispose();
    this.video = video;
    if (!video) {
      this.kept = NO_BUTTONS;
      return;
    }
    const { refresh } = this.view;
    const watching = createLifetime();
    this.watching = watching;
    watching.listen(video, 'resize', refresh);
    if (hasTextTracks()) watching.listen(video.textTracks, 'addtrack removetrack change', refresh);
    watching.listen(document, 'fullscreenchange', () => this.followFullscreen(video));
    watching.add(() => this.whileFullscreen?.dispose());
    watching.add(this.captions.close);
    this.followFullscreen(video);
  }

  private followFullscreen(video: Video): void {
    const frame = playerAround(video);
    this.whileFullscreen?.dispose();
    this.view.refresh();
    if ((frame.getRootNode() as Partial<Document>).fullscreenElement !== frame) return;
    const hasCard = isInside(this.view.element, frame);
    const hasVideoAlone = frame === video || [...frame.children].every((child) => child === video);
    // The rest is the page's own player.
    if (!hasCard && !hasVideoAlone) return;

    const lifetime = createLifetime();
    this.whileFullscreen = lifetime;
    if (frame !== video) fillScreen(video, frame, lifetime);
    if (hasCard) {
      this.bar = new FullscreenBar(this.view, video, frame, lifetime);
      lifetime.add(() => Object.assign(this, { bar: undefined }));
    } else if (!video.controls) {
      // Nothing outside the full-screen element can be reached, so the browser's controls stand in.
      video.controls = true;
      lifetime.add(() => Object.assign(video, { controls: false }));
    }
  }

  private renderFullscreen(player: Player, video: Video, canAct: boolean): TemplateResult {
    const name = video.ownerDocument.fullscreenElement ? 'exitFullscreen' : 'fullscreen';
    const label = this.view.text(name);
    function onClick(): void {
      if (!canAct) return;
      if (hasOnlySystemPlayer(video)) video.webkitEnterFullscreen?.();
      else toggleFullscreen(player);
    }
    return html`
      <button
        part="button fullscreen"
        class="round"
        title=${label}
        aria-label=${label}
        aria-disabled=${!canAct}
        @click=${onClick}
      >
        ${icon(name)}
      </button>
    `;
  }

  render(): TemplateResult | typeof nothing {
    const { video } = this;
    const player = controlledPlayer();
    if (!video || !player) return nothing;
    const hasTracks = captionTracks(video).length > 0;
    // A <video> can play a song too. Until it has loaded, we can only go by signs.
    const seemsVideo = this.kept.fullscreen || !!video.poster || hasTracks;
    const hasPicture = video.readyState ? hasLoadedPicture(video) : seemsVideo;
    const canEnter = hasPicture && (canGoFullscreen(player) || hasOnlySystemPlayer(video));
    const canAct = canEnter || !!video.ownerDocument.fullscreenElement;
    const shown = {
      captions: this.kept.captions || (hasPicture && hasTracks),
      fullscreen: this.kept.fullscreen || canEnter,
    };
    if (video.readyState) this.kept = shown;
    if (!shown.captions && !shown.fullscreen) return nothing;
    return html`
      <div class="for-video">
        ${shown.captions ? this.captions.render(player) : nothing}
        ${shown.fullscreen ? this.renderFullscreen(player, video, canAct) : nothing}
      </div>
    `;
  }
}
