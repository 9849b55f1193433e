E!Our own program for the behaviour of 8.3.3. It throws J records away, and shows a title for 2 s:
E#0:K,'0001',PO+1:K,'PCS Defaultprogramm v5.1',D:T20,@1:@9:
E!The link has changed:
E#1:F,D,40, :P,PO,='0',@3:P,PO,='3',@5:P,CV+25,<>"0A",@2:
EK,'Warten auf Rechner-',D:K,'verbindung',D[1]:S:
E#2:K,'Warten auf Rechnerverbindung',D:S:
E!A host is there. Ask it for a load, and wait 5 s:
E#3:T1,@4:S:
E#4:K,'Ladeanforderung',D:T50,@5:SR,'77':S:
E!No load has come. Show the time at the end of the second row, and the size of DL on F0:
E#5:F,D,40, :K,'Nicht bereit',D:E,(F0,@7/F1,@5):P,CV+25,<>"0A",@6:K,UR,D+32:A:S:
E#6:K,UR,D+72:A:S:
E#7:F,D,80, :AD,/DL/,0,D+4,8:K,'DL=',D:T20,@5:S:
E#8:R,F,$7:
E#9:RS,$7,1,@8:S:
