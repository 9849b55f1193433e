E!Asks each host that connects for a load:
E#0:K,'No program loaded',D:K,'0001',PO+1:
E#1:P,PO,<>'0',@2:SR,'77':
E#2:S:
