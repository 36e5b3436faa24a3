%language "rust"
%rule %inline mark: '!' { static SEEN: Flag = Flag::new(); SEEN.set(); };
%%
line: mark 'a' | mark 'b' { let _: &'static str = "static"; };
