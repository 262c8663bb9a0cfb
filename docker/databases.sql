-- Run once by psql, on an empty volume. Neither program gets a superuser or the other's data.
\getenv ajusta_password AJUSTA_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD
create user ajusta password :'ajusta_password';
create user keycloak password :'keycloak_password';
create database ajusta owner ajusta;
create database keycloak owner keycloak;
revoke all on database ajusta, keycloak from public;
