//! A small program for each form of each statement. The results follow from the manual's rules, not from the simulator.

pub struct Example {
    pub statement: &'static str,
    pub purpose: &'static str,
    lines: &'static [&'static str],
    /// The steps of a scenario that the program passes. A drawing has none.
    pub test: &'static [&'static str],
}

impl Example {
    pub fn source(&self) -> String {
        self.lines.join("\n")
    }
}

pub fn examples_of(statement: &str) -> impl Iterator<Item = &'static Example> {
    EXAMPLES.iter().filter(move |it| it.statement == statement)
}

macro_rules! examples {
    ($($statement:literal $purpose:literal $lines:tt $test:tt)*) => {
        &[$(Example { statement: $statement, purpose: $purpose, lines: &$lines, test: &$test }),*]
    };
}

const EXAMPLES: &[Example] = examples! {
    "#" "count the starts of the terminal"
        ["#0:  I,P11,2,0-99:  S:"]
        ["power cut", "expect P11 = '02'"]
    "!" "explain a statement"
        ["#0:  !Open the door:  K,'E',O0:  S:"]
        ["expect O0 on"]
    "@" "choose a label by the digit in P4"
        ["#0:  K,'1',P4:  @20+(P4):", "#20: K,'Early shift',D:  S:", "#21: K,'Late shift',D:  S:"]
        ["expect row 0 'Late shift'"]
    "@" "repeat one line"
        ["#0:  K,'0',P4:", "     I,P4,1,0-2,@10:  SR,'round '&P4:  @@:", "#10: S:"]
        ["expect record 'round 1'", "expect record 'round 2'", "expect no record"]
    "%" "send two strings in the same way"
        ["#0:  K,'open',T:  %50:  K,'shut',T:  %50:  S:", "#50: SR,'door '&T,4:  %:"]
        ["expect record 'door open'", "expect record 'door shut'"]
    "A" "show a date that changes at midnight"
        ["#0:  K,KT,D,4:  A:  S:"]
        ["time 2026-03-31 23:59", "wait 2m", "expect row 0 '0401'"]
    "AD" "add 45 to the number in P11"
        ["#0:  K,'78',P11:  AD,(P11),45,T,5:  S:"]
        ["expect T,5 = '00123'", "expect EZ = '003'"]
    "AD" "add without a field for the result"
        ["#0:  AD,19,23:  SR,ER,(EZ):  S:"]
        ["expect record '42'"]
    "C0" "note that a machine stood still for reason 4"
        ["#0:  K,'09:15:0003021',H1:  K,'09:17:3003021',H2:  K,'04',H3:  C0:  S:"]
        ["expect G4 = 150", "expect ST = 150"]
    "C1" "measure a job on 2 March"
        ["#0:  K,'08:00:0003021',AB:  K,'10:30:0003021',AE:  C1:  S:"]
        ["expect LZ = 9000"]
    "C2" "the program simply goes on"
        ["#0:  C2:  K,'Ready',D:  S:"]
        ["expect row 0 'Ready'"]
    "C3" "get a product with zeros in front"
        ["#0:  MU,6,7:  C3:  S:"]
        ["expect ER = '0000000042'"]
    "C4" "see the way that the program took"
        ["#0:  @70:", "#30: C4:  S:", "#70: @30:"]
        ["expect display '0070>0030>(0001)'"]
    "D" "allow three tries"
        ["#0:  K,'3',P4:", "#10: E,(F0,@20):  S:", "#20: D,P4,1,1-3,@30:  @10:", "#30: K,'Locked',D:  S:"]
        ["press F0", "press F0", "expect P4 = '1'", "press F0", "expect row 0 'Locked'"]
    "DI" "turn 135 minutes into hours and minutes"
        ["#0:  DI,135,60,P11:  S:"]
        ["expect P11 = '02'", "expect ED = 15"]
    "E" "wait for one of two function keys"
        ["#0:  E,(F0,@10/F1,@20):  S:", "#10: SR,'in':  @0:", "#20: SR,'out':  @0:"]
        ["press F1", "expect record 'out'"]
    "E" "ask for a number of 2 to 4 digits"
        ["#0:  K,'Room?',D:  E,(D[1],2-4N,@10):  S:", "#10: SR,D[1],4:  S:"]
        ["type '37'", "press ENTER", "expect record '0037'"]
    "E" "read a badge at station 1"
        ["#0:  E,(M[1],8N,@10):  S:", "#10: SR,M,8&' at '&P20+24,2:  @0:"]
        ["station 1", "badge '00004711' at 1", "expect record '00004711 at 01'"]
    "EO" "swap capitals and small letters"
        ["#0:  EO,'Ok',\"2020\",T:  S:"]
        ["expect T,2 = 'oK'"]
    "F" "draw a line of dashes"
        ["#0:  F,D[1]+2,6,-:  S:"]
        ["expect row 1 '  ------'"]
    "GR" "draw a filled box with a hole, a line, a small bitmap and a clock"
        ["#0:  GR,1,4,4,60,40,0,1,1:  GR,0,20,14,44,30:", "     GR,2,0,50,239,50,0,2:",
         "     GR,10,90,20,<\"1B\"&'[=0;0;63;33;33;63S'>:", "     GR,11,200,24,20:  S:"]
        []
    "I" "count from 1 to 12, and then start again"
        ["#0:  K,'11',P11:", "#10: E,(F0,@20):  S:", "#20: I,P11,2,1-12,@30:  @10:", "#30: SR,'new dozen':  @10:"]
        ["press F0", "expect P11 = '12'", "press F0", "expect P11 = '01'", "expect record 'new dozen'"]
    "K" "overwrite the start of a field, and show it in a join"
        ["#0:  K,'Gate 1',T:  K,'Door',T:  K,<T,6&' is open'>,D:  S:"]
        ["expect row 0 'Door 1 is open'"]
    "KW" "show two bytes in hex, and then as one decimal number"
        ["#0:  KW,0,\"03E8\",D[0]:  KW,258,\"03E8\",D[1]:  S:"]
        ["expect row 0 '03E8'", "expect row 1 '01000'"]
    "M1" "accept only badges with the right check digit"
        ["#0:  E,(M,8N,@10):  S:", "#10: M1,M,8,@20:  SR,'wrong':  @0:", "#20: SR,'right':  @0:"]
        ["badge '20260316'", "expect record 'right'", "badge '20260317'", "expect record 'wrong'"]
    "MU" "compute the offset of row 12, when a row has 28 bytes"
        ["#0:  K,'12',P11:  MU,(P11),28,T,6:  S:"]
        ["expect T,6 = '000336'"]
    "OR" "turn capitals into small letters"
        ["#0:  OR,'EXIT',\"20202020\",T:  S:"]
        ["expect T,4 = 'exit'"]
    "P" "greet by the hour"
        ["#0:  E,(F0,@10):  S:", "#10: P,UR,>='12',@20:  SR,'Good morning':  @0:", "#20: SR,'Good afternoon':  @0:"]
        ["time 2026-03-02 14:30", "press F0", "expect record 'Good afternoon'"]
    "PS" "append the sum of the bytes \"41\" and \"42\""
        ["#0:  K,'AB',T:  PS,T,2:  S:"]
        ["expect T,4 = 'AB83'"]
    "PT" "find the name for the key 22 in three rows"
        ["#0:  K,'11Ada22Bob33Eve',TF:  K,'22',T:", "     PT,T,2,3,TF,3,@10:  SR,'unknown':  S:", "#10: SR,T+2,3:  S:"]
        ["expect record 'Bob'", "expect SP = 10"]
    "PT" "find a word in a string that ends with a star"
        ["#0:  K,'red green blue*',TF:  PT,'green',5,0,TF,S*,@10:  S:", "#10: SR,SP:  S:"]
        ["expect record '000004'"]
    "R" "the host replaces the end of the program, and later removes all of it"
        ["#0:  K,'abc',TF:  E,(F0,@20):  S:", "#20: SR,TF,1:  S:"]
        ["send 'IR,D,20:'", "send 'D#20:SR,TF,3:S:'", "press F0", "expect record 'abc'", "send 'IR,S:'", "expect TF,3 = '000'"]
    "R" "cancel a key, a timer and a watch"
        ["#0:  E,(F0,@10):  T[3]5,@10:  RS,$7,1,@10:", "     R,E,F0:  R,T,3:  R,R,$7:  S:", "#10: SR,'event':  S:"]
        ["press F0", "expect ignored", "wait 1s", "send 'Jx'", "expect no record"]
    "R" "drop old data before reading"
        ["#0:  E,(F0,@10):  S:", "#10: R,F,$7:  RD,$7,T,T1,@20:  S:", "#20: SR,'empty':  S:"]
        ["send 'Jold'", "press F0", "wait 1s", "expect record 'empty'"]
    "R" "number the bookings from 500, once the host has switched record numbers on"
        ["#0:  E,(F0,@10):  S:", "#10: R,L,500:  SE,'01[x':  S:"]
        ["send 'IK,\"01\",CV+44:'", "power cut", "press F0", "expect record '050001[x??'"]
    "R" "leave a subroutine without a return, more than 16 times"
        ["#0:  E,(F0,@10):  S:", "#10: %50:  S:", "#50: I,P11,2,0-99:  R,P:  @0:"]
        ["repeat 20", "    press F0", "end", "expect P11 = '20'"]
    "R" "clear the fields, first without the timers and then with them"
        ["#0:  K,'abc',TF:  T5,@10:  R,M:  R,V:  S:", "#10: SR,TF,3:  T5,@10:  R,I:  S:"]
        ["wait 2s", "expect record '000'", "expect no record"]
    "RD" "read the host's answer, but wait only two seconds for it"
        ["#0:  E,(F0,@10):  S:", "#10: SR,'balance?':  RD,$7,D,10,T20,@20:  @0:", "#20: K,'No answer',D[1]:  @0:"]
        ["press F0", "send 'J+12:30'", "expect row 0 '+12:30'", "press F0", "wait 3s", "expect row 1 'No answer'"]
    "RL" "shift two bytes by three bits"
        ["#0:  RL,\"0031\",3,T,2:  S:"]
        ["expect T,2 = \"0188\""]
    "RR" "get the upper half of a byte"
        ["#0:  RR,\"C5\",4,T:  S:"]
        ["expect T,1 = \"0C\""]
    "RS" "show each message from the host"
        ["#0:  RS,$7,1,@10:  S:", "#10: F,D,40, :  RD,$7,D,40,T5,@0:  @0:"]
        ["send 'JFire drill at ten'", "expect row 0 'Fire drill at ten'"]
    "S" "do nothing until a key is pressed"
        ["#0:  E,(F0,@10):  S:", "#10: K,'E',L1:  S:"]
        ["expect L1 off", "press F0", "expect L1 on"]
    "SB" "compute a difference that is negative"
        ["#0:  SB,450,480,T,3:  SR,EV&T,3:  S:"]
        ["expect record '-030'"]
    "SE" "book a badge, which the terminal sends with a checksum"
        ["#0:  E,(M,8N,@10):  S:", "#10: SE,'01['&M,8,@20:  @0:", "#20: K,'Memory full',D:  @0:"]
        ["badge '00004711'", "expect record '01[0000471149'", "expect waiting 1", "ack", "expect waiting 0"]
    "SR" "ask whether the host is there"
        ["#0:  E,(F0,@10):  S:", "#10: SR,'ping',T30,@20:  @0:", "#20: K,'Host is silent',D:  @0:"]
        ["press F0", "expect record 'ping'", "wait 4s", "expect row 0 'Host is silent'"]
    "T" "open a door for three seconds, with timer 7"
        ["#0:  K,'E',O0:  T[7]30,@10:  S:", "#10: K,'A',O0:  S:"]
        ["wait 2s", "expect O0 on", "wait 2s", "expect O0 off"]
    "UN" "keep the lower half of each byte"
        ["#0:  UN,'47',\"0F0F\",T:  S:"]
        ["expect T,2 = \"0407\""]
    "WO" "send one line to a printer on channel B, in two parts"
        ["#0:  E,(F0,@10):  S:", "#10: WO,$6,'Ticket ':  WO,$6,<'17'&\"0A\">:  S:"]
        ["press F0", "expect channel B 'Ticket 17'&\"0A\""]
    "WR" "send a command to scales on channel B"
        ["#0:  E,(F0,@10):  S:", "#10: WR,$6,'TARE':  S:"]
        ["press F0", "expect channel B 'TARE'&\"0D\""]
    "XA" "add the same strings as two bytes, and then as one number"
        ["#0:  XA,\"01F0\",\"0120\",T,1:  XA,\"01F0\",\"0120\",S,2:  S:"]
        ["expect T,2 = \"0210\"", "expect S,2 = \"0310\""]
    "XS" "turn small letters into capitals"
        ["#0:  XS,'exit',\"20202020\",T,1:  S:"]
        ["expect T,4 = 'EXIT'"]
};
