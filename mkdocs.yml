site_name: Gas tariffs
