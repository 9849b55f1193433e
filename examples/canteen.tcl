I!A canteen till, written as older programs are. It has computed jumps, tables in TF, J records and an overlay:
IR,S:
D!TF+0,3 how many accounts there are. TF+3,1 the choice. TF+4,3 the label after a payment. TF+10,6 the account:
D!TF+20,4 the price. TF+50 the labels for J records. TF+100 the choices, 12 letters each. TF+500 the accounts:
D#0:K,'1',P20:K,'0200',P3+1:
DK,'45',E1+2:K,'1',E1+1:K,'1',P2:
DK,'310320330',TF+50:
DK,'1',TF+3:
DRS,$7,1,@300:T[7]3000,@250:
D#5:R,E:R,T,0:F,D,120, :K,'A',L1:K,'A',L2:
DMU,(TF+3,1),12:K,TF+88+(ER,(EZ)),D,12:
DK,UR,D+32:A:
DK,'Your badge, please',D[1]:%400:
DE,(F0,@11/F1,@12/F2,@13/M,8N,@20):S:
D#11:K,'1',TF+3:@5:
D#12:K,'2',TF+3:@5:
D#13:K,'3',TF+3:@5:
D!An account is a badge of 8 digits and a credit of 5:
D#20:K,M,T,8:F,D[1],40, :
DPT,T,8,5,TF+500,(TF,3),@21:
DK,'No account for this badge',D[1]:@38:
D#21:SB,(SP),5,TF+10,6:@60+(TF+3,1):
D#61:K,'0150',TF+20:K,'035',TF+4:@30:
D#62:K,'0480',TF+20:K,'034',TF+4:@30:
D#63:K,<'Your credit is '&T+8,5>,D[1]:@36:
D#30:P,<'0'&TF+20,4>,>T+8,@37:
DSB,(T+8,5),(TF+20,4),TF+(TF+10,6),5:%100:@(TF+4,3):
D#34:%110:
D#35:K,'Enjoy your meal',D[1]:
D#36:K,'E',L1:T20,@5:S:
D#37:K,'Your credit is too low',D[1]:
D#38:K,'E',L2:K,'E',L0:T[1]5,@39:T30,@5:S:
D#39:K,'A',L0:S:
D!The tray rack is empty:
D#45:SR,'TRAYS':S:
D!Books the payment:
D#100:SE,'07['&T,8&TF+20,4:%:
D!Releases a plate:
D#110:K,'E',O0:T[2]10,@111:%:
D#111:K,'A',O0:S:
D!The host stops or starts to acknowledge:
D#200:@201+(P3,1):
D#201:F,D[5],40, :S:
D#202:K,'Payments are being kept',D[5]:S:
D#250:SR,'TILL'&TF,3:T[7]3000,@250:S:
D!J0 closes all accounts, J1 opens one, and J2 shows a notice:
D#300:F,S,30, :RD,$7,S,T5,@305:
DP,S,<'0',@305:P,S,>'2',@305:
DMU,(S,1),3:%(TF+50+(ER,(EZ)),3):
D#305:RS,$7,1,@300:S:
D#310:K,'000',TF:%:
D#320:MU,(TF,3),13,TF+10,6:K,S+1,TF+500+(TF+10,6),13:I,TF,3,0-999:%:
D#330:K,S+1,D[6],29:%:
D!Each site replaces what follows:
D#400:%:
IK,'Soup        ',TF+100:
IK,'Main dish   ',TF+112:
IK,'Credit      ',TF+124:
I@0:
J10000123401000
J10000567800200
I!The part for the north site:
IR,D,400:
D#400:P,KT+4,='5',@401:K,'North site',D[2]:%:
D#401:K,'North site, fish today',D[2]:%:
I%400:
