IR,S:
D#0:!every tag of the bytecode:  @1:#1:%2:A:C0:C1:C2:C3:C4:S:#2:@@:%:
DAD,01,'02':SB,"03",(4),T:MU,(P4),(T,2),S,3:DI,/T/+/@/,/$4/:
DEO,T,S,T:OR,<T,1&'a'>,"FF",T,1:UN,T,S,T:XA,T,S,T,2:XS,T,S,T:RL,T,1,S:RR,T,1,S,2:
DM1,B,*,@1:M1,B,5,@1:PS,T,3:PS,T,3,1,16:KW,0,T,S,1:F,T,3,x:I,P4,0-9:D,T,2,1-09,@1:
DP,T,=S,@1:P,T,<>S,1,@1:P,T,<S,@1:P,T,<=S,@1:P,T,>S,@1:P,T,>=S,@1:P,T,PIN[0]S,@1:
DPT,T,1,2,TF,B3,@1:PT,T,1,2,TF,*,@1:PT,T,1,2,TF,S4,@1:GR,1,2,3,4,5:GR,10,1,2,T:
DE,F1,@1:E,(F[1]2,@1/D[*1][0]+1,1-2N,@1/M+1[*2,0-3,5],4Z,@1):T5,@1:T[1]5,@1:
DRD,$7,T:RD,$1(P4),T,2,T3,@1:RS,$7,1,@1:WR,$2,T:WO,$6,T,1:SE,T,1&'b',@1,T2,@1:SR,T:
DR,M:R,P:R,V:R,I:R,S:R,D:R,D,1:R,E,F1,B:R,F,$7:R,L,2:R,R:R,T,1-2:
DSR,AB&AE&AN&B&CE&CV&ED&ER&EV&EZ&I&KT&LS&LZ&M&MI&ND&PO&PN&S&SP&ST&T&TM&TR&UR&G1&H1&P1&T1&TA1
D&TO1&S1&D2&E1&Z[1]1&O1&L1&D&TF&DL:
E#0:S:
Jdata
I@0:
