import type { Wordings } from "../../header";
import type { UsageColumn } from "../../usage";

const list = (wordings: string) => wordings.trim().split(/,\s+/);

/** The headers that name each column, best first. Case, spacing and punctuation do not matter. */
export const USAGE_WORDINGS: Wordings<Exclude<UsageColumn, "Calls" | "Skipped" | "Reason">> = {
  Date: list(`
    call date, usage date, call date time, date time, date and time, date of call, call start date time, call start date,
    call start time, call start, start date time, start date, start time, start stamp, start timestamp, start, started,
    started at, connect date time, connect date, connect time, answer date, answer time, answer stamp, timestamp,
    call timestamp, call time, call dt, record date, cdr date, traffic date, service date, event date, event time,
    date time origination, origination date, origination time, setup time, start epoch, day, usage day, usage month,
    month, usage period, period, billing month, bill month, billing period, time`),
  Direction: list(`
    call direction, orig term, term orig, o t, originating terminating, orig or term, orig term indicator, orig term ind,
    o t indicator, dir, call dir, traffic direction, in out, inbound outbound, access direction`),
  Seconds: list(`
    billsec, billsecs, bill seconds, billable seconds, billable secs, billable sec, billed seconds, billed secs,
    billing seconds, access seconds, conversation seconds, secs, sec, second, duration seconds, duration secs, duration sec,
    duration s, duration in seconds, dur sec, dur secs, call duration seconds, call duration secs, call duration sec,
    call duration s, call seconds, total seconds, usage seconds, elapsed seconds, seconds of use, talk seconds,
    time seconds, time sec, length seconds, length sec`),
  Minutes: list(`
    mou, mous, minutes of use, minutes of use mou, access minutes, billable minutes, billable mou, billed minutes,
    billed mou, bill minutes, conversation minutes, mins, min, minute, duration minutes, duration mins, duration min,
    duration in minutes, dur min, call duration minutes, call duration mins, call duration min, call minutes,
    total minutes, total mou, usage minutes, usage mou, minutes used, elapsed minutes, time minutes, time min`),
  Duration: list(`
    billable duration, billed duration, bill duration, billable time, call duration, dur, conversation time, talk time,
    elapsed time, elapsed, call length, length, total duration, duration hh mm ss, duration h mm ss, duration mm ss,
    call duration hh mm ss, call duration h mm ss`),
  Customer: list(`
    cic, cic code, carrier code, carrier identification code, customer code, customer id, carrier id, carrier cic, ixc,
    acna, customer name, carrier, carrier name, ixc name, access customer, cust, customer number, customer no, account,
    account code, account number, account name, ban, client, client name, client id`),
  "End office": list(`
    clli, clli code, end office clli, eo clli, office clli, switch clli, end office code, end office id, end office name,
    eo, office, central office, switch, switch id, switch name, wire center`),
  Calling: list(`
    calling number, calling party number, calling party, calling no, calling num, calling tn, calling phone, ani, cpn,
    from number, from no, from tn, from phone, originating number, orig number, orig num, orig tn, origination number,
    a number, a party, call source, source number, caller id number, caller number, caller id, caller, cli, clg, cgpn, src,
    call from, from, source, origin`),
  Called: list(`
    called number, called party number, called party, called no, called num, called tn, called phone, dialed, dialled,
    dialed number, dialled number, dialed digits, dialled digits, number dialed, number called, dnis, to number, to no,
    to tn, to phone, terminating number, term number, term num, term tn, termination number, b number, b party,
    call destination, destination number, dest number, callee, callee number, cdpn, cdn, cld, dst, call to, to, destination,
    dest`),
  Jurisdiction: list("call jurisdiction, juris, jur, jurisdiction type, inter intra, interstate intrastate"),
  Traffic: list("traffic type, traffic kind, traffic class, 8yy non 8yy"),
  Queries: list(`
    query count, 8yy queries, 8yy query count, database queries, db queries, toll free queries, number of queries,
    total queries, query, dips, 8yy dips, database dips`),
  Territory: list("ilec territory, incumbent territory, service territory, ilec, incumbent"),
  Route: list("routing, route type, tandem direct, direct tandem"),
  Miles: list("mileage, transport miles, airline miles, billable miles, mile, mi"),
  "Call id": list(`
    unique id, pkid, sid, uuid, call uuid, cdr id, sip call id, call sid, call guid, call reference, call ref, record id, session id`),
  Rejected: [],
  Time: list("time of day, call time, start time, time start, connect time, origination time"),
  "Time zone": list("tz, zone, utc offset, gmt offset, tz offset, time zone offset, offset"),
  "Answer time": list("answer, answered at, answer stamp, connect time"),
  "End time": list("end, ended, ended at, end stamp, release time, disconnect time"),
  Status: list(`
    disposition, call status, answer indicator, answered, result, call result, outcome, dial status, hangup cause,
    release cause, disconnect reason, sip code`),
  "Call type": list("type, usage type, category, call category, class, call class, leg, service, service type"),
  "Charge number": list("chn, btn, billing number, billing telephone number, bill number, charged number"),
  Warning: [],
};

/** The headers of a count of calls, best first. They play no part in finding the header row. An attempt is no call. */
export const CALLS_WORDINGS = list(`
  completed calls, calls completed, answered calls, calls answered, billable calls, billed calls, completed messages,
  billable messages, billed messages, calls, messages, msgs, call count, calls count, count of calls, number of calls,
  no of calls, num of calls, nbr of calls, of calls, num calls, no calls, n calls, call cnt, call qty, call volume,
  total calls, calls total, sum of calls, message count, msg count, msg cnt, number of messages, no of messages,
  of messages, num messages, no of msgs, num msgs, total messages, total msgs, sum of messages, access messages,
  completions`);

const NOT_A_NUMBER = /\b(lrn|jip|ip|name|redirect\w*|forward\w*|transfer\w*|rout\w*|translated|charge|billing)\b/;
const NOT_THE_CALL =
  /\b(ring\w*|pdd|set ?up|hold|wait\w*|queue|progress|delay|rate|cost|price|charge|per|avg|average|max\w*|minimum|increment|interval|free|included|start|end|stamp|offset|west|east)\b/;

/** Words that suggest a role in a header of any other wording, best first, each with the words that rule it out. */
export const HINTS: readonly [role: UsageColumn, has: RegExp, lacks?: RegExp][] = [
  ["Called", /\bfinal called/, NOT_A_NUMBER],
  ["Called", /\b(called\w*|callee|diall?ed\w*|dnis|cdpn|cdn|cld)\b/, NOT_A_NUMBER],
  ["Calling", /\b(calling\w*|caller\w*|ani|cgpn|cpn|cli|clid|cid|clg)\b/, NOT_A_NUMBER],
  ["Called", /\b(to|dst|dest\w*|term\w*|b)\b/, /lrn|jip|\b(ip|rout\w*|call(ing|er)\w*|ani)\b/],
  ["Calling", /\b(from|src|source|orig|originat\w*|a)\b/, /lrn|jip|\b(ip|called\w*|diall?ed\w*|dnis)\b/],
  ["Charge number", /\b(charge|billing)\b.*\b(num\w*|no|tn|party)\b/],
  ["Duration", /\b(bill\w*secs?|(bill\w*|talk|conversation) (time|dur\w*))\b/, NOT_THE_CALL],
  [
    "Duration",
    /\b(dur|\w*duration\w*|elapsed|(session|call|air|connected) ?(length|time \w+)|session ?time)\b/,
    NOT_THE_CALL,
  ],
  ["Duration", /\b(\w*secs?|\w*seconds|mins|minutes|mous?|ms|millis|tenths)\b/, NOT_THE_CALL],
  ["Answer time", /\b(ans|answer\w*|connect)\b/],
  ["End time", /\b(end\w*|releas\w*|disconnect\w*|hang ?up|stop\w*|finish\w*|clear\w*)\b/],
  ["Date", /\b(start\w*|begin|began|set ?up|orig\w*|seiz\w*)\b/],
  [
    "Date",
    /\b(date\w*|time\w*|stamp|day|dt|when|created|answer\w*|connect)\b/,
    /\b(end|releas|disconnect|stop|bill|invoice|due|export|process|post|report|print|run|update|load)/,
  ],
  ["Time", /\b(time|clock|tod)\b/, /\b(end|releas|disconnect|stop|talk|ring|hold|bill|zone|dur)/],
  ["Time zone", /\b(time ?zone|tz|(utc|gmt) offset|(west|east) of (gmt|utc))\b/],
  ["Status", /\b(status|disposition|cause|result|answer\w*)\b/],
  ["Call type", /\b(type|category|class|kind)\b/],
  ["Direction", /\bdirection\b/],
  ["Jurisdiction", /\bjuris\w*/],
];

/** Words of a header that is not read, which show that it may hold what a role lacks. */
export const SUSPECTS: readonly [role: UsageColumn, has: RegExp][] = [
  ["Customer", /\b(cic|ixc|acna|cust\w*|client|carrier)\b/],
  ["End office", /\b(clli|office|switch|wire center)\b/],
  ["Direction", /\b(dir|direction|in out|o t)\b/],
  ["Queries", /\b(quer\w*|dips?)\b/],
  ["Miles", /\b(miles?|mileage)\b/],
  ["Route", /\btandem\b/],
  ["Traffic", /\b(toll ?free|8 ?(yy|xx))\b/],
  ["Jurisdiction", /\b(juris\w*|inter ?state|intra ?state|state|npa|area code)\b/],
];

/** Words of the headers of a switch's other fields. Such a column names no customer and no end office. */
export const HARMLESS =
  /\b(cost|price|rate\w*|amount|charge\w*|tax|total|fee|currency|deck|tier|plan|codec|context|\w*channel|last\w*|app|flags?|amaflags|user\w*|cause|reason|status|result|type|class|category|ip|addr\w*|host|port|proto\w*|sip|trunk|tg|gateway|device|partition|mos|quality|jitter|loss|pdd|lrn|jip|lata|city|country|region|state|location|place|dest\w*|source|orig\w*|term\w*|call\w*|cnam|ext\w*|agent|queue|domain|time|date|day|week\w*|month|year|hour|period|count|seq\w*|line|row|record|file|batch|version|uuid|sid|tag|api|uri|attest\w*|ring\w*|hold|wait\w*|dur\w*|\w*secs?|seconds|min\w*)\b/;
