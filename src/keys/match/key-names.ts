// The `key` and `code` values of UI Events, apart from the numbered ones.
// They cost about 2,000 bytes gzipped, and let `bindKeys` refuse a mistyped key.
const STANDARD_NAMES = `
  Alt AltGraph AltLeft AltRight CapsLock Control ControlLeft ControlRight Fn FnLock Hyper Meta
  MetaLeft MetaRight NumLock ScrollLock Shift ShiftLeft ShiftRight Super Symbol SymbolLock Turbo

  Enter Tab Space ArrowDown ArrowLeft ArrowRight ArrowUp End Home PageDown PageUp Backspace Clear
  Copy CrSel Cut Delete EraseEof ExSel Insert Paste Redo Undo Abort Accept Again Attn Cancel
  ContextMenu Escape Execute Find Finish Help Pause Play Props Select ZoomIn ZoomOut Unidentified

  Backquote Backslash BracketLeft BracketRight Comma Equal IntlBackslash IntlRo IntlYen Minus Period
  Quote Semicolon Slash Key11 Key12

  NumpadAdd NumpadBackspace NumpadClear NumpadClearEntry NumpadComma NumpadDecimal NumpadDivide
  NumpadEnter NumpadEqual NumpadHash NumpadMemoryAdd NumpadMemoryClear NumpadMemoryRecall
  NumpadMemoryStore NumpadMemorySubtract NumpadMultiply NumpadParenLeft NumpadParenRight NumpadStar
  NumpadSubtract

  BrightnessDown BrightnessUp Eject Hibernate LogOff Power PowerOff PrintScreen Resume Sleep Standby
  Suspend WakeUp Close MailForward MailReply MailSend New Open Print Save SpellCheck

  AllCandidates Alphanumeric CodeInput Compose Convert Dead FinalMode GroupFirst GroupLast GroupNext
  GroupPrevious ModeChange NextCandidate NonConvert PreviousCandidate Process SingleCandidate
  HangulMode HanjaMode JunjaMode Eisu Hankaku Hiragana HiraganaKatakana KanaMode KanjiMode Katakana
  Romaji Zenkaku ZenkakuHankaku

  MediaApps MediaAudioTrack MediaClose MediaFastForward MediaLast MediaNextTrack MediaPause
  MediaPlay MediaPlayPause MediaPreviousTrack MediaRecord MediaRewind MediaSelect MediaSkipBackward
  MediaSkipForward MediaStepBackward MediaStepForward MediaStop MediaTopMenu MediaTrackNext
  MediaTrackPrevious

  AudioBalanceLeft AudioBalanceRight AudioBassBoostDown AudioBassBoostToggle AudioBassBoostUp
  AudioFaderFront AudioFaderRear AudioSurroundModeNext AudioTrebleDown AudioTrebleUp AudioVolumeDown
  AudioVolumeMute AudioVolumeUp MicrophoneToggle MicrophoneVolumeDown MicrophoneVolumeMute
  MicrophoneVolumeUp SpeechCorrectionList SpeechInputToggle

  LaunchCalculator LaunchMyComputer
  LaunchCalendar LaunchContacts LaunchMail LaunchMediaPlayer LaunchMusicPlayer LaunchPhone
  LaunchScreenSaver LaunchSpreadsheet LaunchWebBrowser LaunchWebCam LaunchWordProcessor BrowserBack
  BrowserFavorites BrowserForward BrowserHome BrowserRefresh BrowserSearch BrowserStop

  AppSwitch Call Camera CameraFocus EndCall GoBack GoHome HeadsetHook LastNumberRedial MannerMode
  Notification VoiceDial

  TV TV3DMode TVAntennaCable TVAudioDescription TVAudioDescriptionMixDown TVAudioDescriptionMixUp
  TVContentsMenu TVDataService TVInput TVInputComponent1 TVInputComponent2 TVInputComposite1
  TVInputComposite2 TVInputHDMI1 TVInputHDMI2 TVInputHDMI3 TVInputHDMI4 TVInputVGA1 TVMediaContext
  TVNetwork TVNumberEntry TVPower TVRadioService TVSatellite TVSatelliteBS TVSatelliteCS
  TVSatelliteToggle TVTerrestrialAnalog TVTerrestrialDigital TVTimer

  AVRInput AVRPower ChannelDown ChannelUp ClosedCaptionToggle ColorF0Red ColorF1Green ColorF2Yellow
  ColorF3Blue ColorF4Grey ColorF5Brown Dimmer DisplaySwap DVR Exit Guide GuideNextDay
  GuidePreviousDay Info InstantReplay Link ListProgram LiveContent Lock NavigateIn NavigateNext
  NavigateOut NavigatePrevious NextFavoriteChannel NextUserProfile OnDemand Pairing PinPDown
  PinPMove PinPToggle PinPUp PlaySpeedDown PlaySpeedReset PlaySpeedUp RandomToggle RcLowBattery
  RecordSpeedNext RfBypass ScanChannelsToggle ScreenModeNext Settings SplitScreenToggle STBInput
  STBPower Subtitle Teletext VideoModeNext Wink ZoomToggle`;

const NUMBERED_NAME =
  /^(key[a-z]|(digit|numpad|lang)\d|(f|soft|launchapp(lication)?|favorite(clear|recall|store))\d\d?)$/;

let spellings: Map<string, string> | undefined;

/** How the standard spells a name that is given in lower case, unless it is numbered or unknown. */
export function spellingOf(name: string): string | undefined {
  spellings ??= new Map(
    STANDARD_NAMES.trim()
      .split(/\s+/)
      .map((each) => [each.toLowerCase(), each]),
  );
  return spellings.get(name);
}

export const isKeyName = (name: string): boolean => NUMBERED_NAME.test(name) || !!spellingOf(name);
