IR,S:
D!A small time clock. F0 chooses IN, F1 chooses OUT, and a badge books it with the host:
D!P4 holds the direction, 1 for in and 2 for out. T holds the last booking:
D#0:K,'1',P20:K,'1',P4:
D#10:R,E:R,T:F,D,320, :K,'A',L1:K,'A',L2:
DK,'Time clock',D:K,UR,D+32:A:
DK,'Present your badge to clock',D[3]+2:%50:
DK,'F1 = IN',D[7]:K,'F2 = OUT',D[7]+32:
DE,(F0,@20/F1,@21/M,8N,@30):S:
D#20:K,'1',P4:@10:
D#21:K,'2',P4:@10:
D!The time goes without its blinking separators:
D#30:K,M,PN,8:
DK,<P4&PN,8&KT+5,4&KT,4&UR,2&UR+3,2&UR+6,2>,T:
DF,D[3],40, :SE,'01['&T,23,@40:
DK,<'Badge '&PN,8&' has clocked'>,D[3]+3:%50:K,'E',L1:T20,@10:S:
D#40:K,'NOT BOOKED - the memory is full',D[3]+4:K,'E',L2:T50,@10:S:
D!Shows the direction:
D#50:P,P4,='2',@51:K,'IN',D[3]+30:%:
D#51:K,'OUT',D[3]+30:%:
I@0:
