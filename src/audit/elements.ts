// Which rate element some words name. The words are in our spelling, from `spelled`.

/** The first that matches decides. `access` is usage of no element in particular, or of them all together. */
const ELEMENTS = [
  ["query", /\bquery\b/],
  ["access", /\b(composite|blended|bundled)\b/],
  ["mileage", /\bmileage\b/],
  ["port", /\bport\b/],
  ["common line", /\bcommonline\b/],
  ["interconnection", /\binterconnection\b/],
  ["information", /\binformation\b/],
  ["multiplexing", /\bmultiplexing\b/],
  ["set-up", /\b(set ?up|per call)\b/],
  ["transport", /\btransport\b/],
  ["local switching", /\blocal switching\b/],
  ["tandem switching", /\btandem switching\b(?! access)/],
  ["access", /\bswitching access\b/],
  ["local switching", /\bswitching\b(?! (usage|minutes))/],
  ["tandem switching", /\btandem\b(?! (routed?|usage|minutes|access))/],
  ["access", /\b(access|usage|minutes|traffic|originating|terminating|in(ter|tra)state|8yy|non8yy|voip)\b/],
] as const;

export type ElementKind = (typeof ELEMENTS)[number][0];

export const elementIn = (words: string): ElementKind | undefined => ELEMENTS.find(([, says]) => says.test(words))?.[0];

/** Words that name an element or its traffic, part a line by time or place, or say nothing. */
const PLAIN = new Set(
  `query composite blended bundled mileage port commonline interconnection information multiplexing set up setup call
  calls transport local switching tandem access usage minutes traffic originating terminating interstate intrastate
  interlata intralata 8yy non8yy voip nonvoip carrier common trunk fixed basic pstn toll day daytime evening eve night
  nights weekend weekday holiday peak off offpeak week wk part tier band zone first second half direct routed route group
  feature fgd fg premium verizon frontier territory area office monthly month current period this billed billable charge
  rate rates fee fees per of use the and for at to in on via all total service services net`.split(/\s+/),
);

/** The words of a description that may make it something other than the usage that it seems to be. */
export const strayWords = (words: string) =>
  words.split(" ").filter((word) => word.length > 1 && !/\d/.test(word) && !PLAIN.has(word));
