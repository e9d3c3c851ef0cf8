export const MEDIA_ACTIONS = [
  'play',
  'pause',
  'seekbackward',
  'seekforward',
  'previoustrack',
  'nexttrack',
  'skipad',
  'stop',
  'seekto',
  'togglemicrophone',
  'togglecamera',
  'togglescreenshare',
  'hangup',
  'previousslide',
  'nextslide',
  'enterpictureinpicture',
  'voiceactivity',
] as const;

export type MediaAction = (typeof MEDIA_ACTIONS)[number];

export interface MediaActionDetails {
  action: MediaAction;
  seekOffset?: number;
  seekTime?: number;
  fastSeek?: boolean;
  isActivating?: boolean;
  enterPictureInPictureReason?: 'other' | 'useraction' | 'contentoccluded';
}

export type MediaActionHandler = (details: MediaActionDetails) => void;

export type MediaActionHandlers = Partial<Record<MediaAction, MediaActionHandler | false>>;

export type MediaPosition = Required<MediaPositionState>;

export interface Chapter {
  readonly title: string;
  readonly startTime: number;
  readonly artwork: readonly MediaImage[];
}
