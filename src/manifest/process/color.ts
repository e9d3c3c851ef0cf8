const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond
  blue blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk
  crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta
  darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue
  darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey
  dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray
  green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush
  lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray
  lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
  lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
  mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen
  mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy
  oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise
  palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red
  rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue
  slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato transparent
  turquoise violet wheat white whitesmoke yellow yellowgreen`;

const NUMBER = '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d+)?(?:%|deg|g?rad|turn)?';
const CHANNEL = `(?:${NUMBER}|none)`;
const SPACES = 'srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz|xyz-d50|xyz-d65';
const WITH_COMMAS = `(?:rgb|hsl)a?\\( ?${NUMBER}(?: ?, ?${NUMBER}){2,3} ?\\)`;
const OPENING = `(?:(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\\( ?|color\\( ?(?:${SPACES}) )`;
const WITH_SPACES = `${OPENING}${CHANNEL}(?: ${CHANNEL}){2}(?: ?/ ?${CHANNEL})? ?\\)`;
const HEX = '#(?:[\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})';

let grammar: RegExp | undefined;

/** Whether text is a literal CSS colour, decided without a browser. */
export function isLiteralColor(text: string): boolean {
  grammar ??= new RegExp(
    `^(?:${HEX}|${WITH_COMMAS}|${WITH_SPACES}|${NAMES.replace(/\s+/g, '|')})$`,
    'i',
  );
  return grammar.test(text.replace(/\s+/g, ' '));
}
