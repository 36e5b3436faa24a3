// flags: -Flr.type=ielr -Dparse.lac=none -Dparse.lac=full -Dapi.prefix={a}
%define lr.type nonsense
%%
s: 'a';
