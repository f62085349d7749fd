-- Null for the tokens of earlier releases, which last until they are revoked.
alter table api_token add column expires_at timestamptz;

-- Until this is there, a public HTTPS address switches the second factor on. An installation in use keeps its rule.
insert into login_rule select 'SECOND_FACTOR_DECIDED' where exists (
    select from account where username not like 'demo-%' and (password_hash is not null or outside_identity is not null));
