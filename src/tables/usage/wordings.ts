import type { Wordings } from "../header";
import type { UsageColumn } from "../usage";

const list = (wordings: string) => wordings.trim().split(/,\s+/);

/** The headers that name each column, best first. Case, spacing and punctuation do not matter. */
export const USAGE_WORDINGS: Wordings<UsageColumn> = {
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
    account code, account number, account name, ban`),
  "End office": list(`
    clli, clli code, end office clli, eo clli, office clli, switch clli, end office code, end office id, end office name,
    eo, office, central office, switch, switch id, switch name, wire center`),
  Calling: list(`
    calling number, calling party number, calling party, calling no, calling num, calling tn, calling phone, ani, cpn,
    from number, from no, from tn, from phone, originating number, orig number, orig num, orig tn, origination number,
    a number, a party, call source, source number, caller id number, caller number, caller id, caller, cli, clg, src,
    call from, from, source, origin`),
  Called: list(`
    called number, called party number, called party, called no, called num, called tn, called phone, dialed, dialled,
    dialed number, dialled number, dialed digits, dialled digits, number dialed, number called, dnis, to number, to no,
    to tn, to phone, terminating number, term number, term num, term tn, termination number, b number, b party,
    call destination, destination number, dest number, callee, callee number, cdpn, cld, dst, call to, to, destination,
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
    unique id, uuid, call uuid, cdr id, sip call id, call sid, call guid, call reference, call ref, record id, session id`),
  Rejected: [],
};

/** Headers that mean different things in different exports. The values beneath them show which column each is. */
export const VAGUE_HEADERS = list("type, call type, usage type, category, call category, class, call class, leg");
