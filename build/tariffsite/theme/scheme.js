{let s;try{s=localStorage.getItem("tariffcalc.scheme")}catch{}const r=document.documentElement;r.className="js";if(s)r.dataset.scheme=s}
